import {
  defineRules,
  errorHandler,
  FormRequest,
  type ListOrMap,
  Rule,
  runRequest,
  type Typed,
  toJsonSchema,
  toStandardSchema,
  type Validated,
  ValidationException,
  Validator,
  validate,
} from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';

// Any composed rule can be the whole body, which is then never absent.
type Row = { sku: string; count: number };
const row = Rule.object({ sku: 'required|string', count: 'required|integer' });
export const rows = Rule.field('between:1,100', Rule.list(row));
const prices = Rule.record('alpha', 'required|numeric');
const either = Rule.anyOf([row, Rule.list(row)]);
const sku = row.transform((each) => each.sku);

expectTypeOf<Typed<typeof row>>().toEqualTypeOf<Row>();
expectTypeOf<Typed<typeof rows>>().toEqualTypeOf<Row[]>();
expectTypeOf<Validated<typeof rows>>().toEqualTypeOf<{ sku: string; count: number | string }[]>();
expectTypeOf(Validator.make({}, prices).typed()).toEqualTypeOf<{ [key: string]: number }>();
expectTypeOf(Validator.make({}, either).typed()).toEqualTypeOf<Row | Row[]>();
expectTypeOf(Validator.make({}, sku).typed()).toEqualTypeOf<string>();
expectTypeOf(
  Validator.make(
    {},
    Rule.lazy<Row>(() => row),
  ).typed(),
).toEqualTypeOf<Row>();
expectTypeOf(Validator.make([], defineRules(rows)).typed()).toEqualTypeOf<Row[]>();
new ValidationException(Validator.make([], rows));
toJsonSchema(rows);

export const schema = toStandardSchema(rows);
expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<Row[]>();

export const bulk = validate(rows);
expectTypeOf(bulk.from({}).typed()).toEqualTypeOf<Row[]>();
expectTypeOf(onKoa.validate(either).from({}).typed()).toEqualTypeOf<Row | Row[]>();
expectTypeOf((await runRequest(rows)).request.typed()).toEqualTypeOf<Row[]>();

// A class is a FormRequest whatever its body is.
export class BulkRequest extends FormRequest {
  async rules() {
    return rows;
  }

  passedValidation(): void {
    for (const each of this.typed()) each.count satisfies number;
  }
}
export class StarRequest extends FormRequest {
  rules() {
    return defineRules({ '*.sku': 'required|string' });
  }
}
export class SkuRequest extends FormRequest {
  rules() {
    return sku;
  }
}
expectTypeOf(validate(BulkRequest).from({}).typed()).toEqualTypeOf<Row[]>();
expectTypeOf(validate(StarRequest).from({}).validated()).toEqualTypeOf<ListOrMap<{ sku: string }>>();
expectTypeOf(
  validate(() => new SkuRequest())
    .from({})
    .typed(),
).toEqualTypeOf<string>();
expectTypeOf((await runRequest(BulkRequest)).request.typed()).toEqualTypeOf<Row[]>();
expectTypeOf<ReturnType<BulkRequest['typed']>>().toEqualTypeOf<Row[]>();
[new BulkRequest(), new StarRequest(), new SkuRequest()] satisfies FormRequest[];
errorHandler({ request: BulkRequest });
