import { type FormRequest, factoryOf } from '../request/class/form-request.js';
import { routeModelsOf } from '../request/class/route-models.js';
import { NestedRules } from '../rules/builders/nested.js';
import type { JsonSchema } from '../rules/definition.js';
import type { Source } from '../rules/input-origin.js';
import type { Definitions } from './definitions.js';
import { asOneText, type FormField, formFieldsOf } from './form-fields.js';
import { writerFor } from './json-schema.js';
import { both, typesIn } from './keywords.js';
import { orText } from './preparation.js';
import { type IdleRequest, writerForRequest } from './request-rules.js';
import type { SeparateField } from './schema-writer.js';

/** What the form requests of one operation take, by the part of the request that carries it. */
export class OperationInput {
  readonly #schemas: { readonly part: Source; readonly schema: JsonSchema }[] = [];
  readonly #separate: SeparateField[] = [];
  readonly #definitions: Definitions;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  /** Adds a request's fields. Those without a source travel in `part`. */
  addRules(request: IdleRequest, part: 'body' | 'query', isMultipart: boolean): void {
    const writer = writerForRequest(request, { part, isForm: part === 'query' || isMultipart });
    this.#schemas.push({ part, schema: this.#definitions.adopt(writer.schema) });
    for (const field of writer.separateFields) {
      this.#separate.push({ ...field, schema: this.#definitions.adopt(field.schema) });
    }
  }

  /** Adds the route parameters that a request's models hold to rules. */
  addRouteModels(request: FormRequest): void {
    for (const { parameter, rules } of routeModelsOf(request)) {
      if (rules === undefined) continue;
      const writer = writerFor({ value: ['required', new NestedRules(rules)] }, factoryOf(request), {
        isCleaned: true,
      });
      const schema: JsonSchema = Object(this.#definitions.adopt(writer.schema).properties).value;
      this.#separate.push({ part: 'route', path: [parameter], required: true, schema, textForm: undefined });
    }
  }

  has(part: Source): boolean {
    return [...this.#schemas, ...this.#separate].some((each) => each.part === part);
  }

  /** Whether a part may be an object, which is what an absent one counts as. */
  takesObject(part: Source): boolean {
    return typesIn(this.#definitions.inline(this.jsonSchema(part), 1))?.includes('object') ?? true;
  }

  /** A part as JSON. */
  jsonSchema(part: Source): JsonSchema {
    return this.#schemasIn(part, this.#separateIn(part)).reduce(bothObjects, {});
  }

  /** A part as named texts. */
  formFields(part: Source): FormField[] {
    const separate = this.#separateIn(part);
    const texts = separate.flatMap(({ path: [name = '', ...rest], required, schema, textForm }) =>
      textForm && rest.length === 0
        ? asOneText(
            { name, required, schema: textForm.isJson ? schema : this.#definitions.inline(schema) },
            textForm,
            part,
          )
        : [],
    );
    const others = separate.filter(({ path, textForm }) => !textForm || path.length > 1);
    const fields = [...formFieldsOf(this.#definitions.inline(this.#schemasIn(part, others)), part), ...texts];
    return fields.filter(({ name }, index) => fields.findIndex((other) => other.name === name) === index);
  }

  #separateIn(part: Source): SeparateField[] {
    return this.#separate.filter((field) => field.part === part);
  }

  #schemasIn(part: Source, separate: readonly SeparateField[]): JsonSchema[] {
    const own = this.#schemas.filter((each) => each.part === part).map(({ schema }) => schema);
    return [...own, ...separate.map(asObject)];
  }
}

/** The schema of an object that holds a field at its path. */
function asObject({ path, required, schema, textForm }: SeparateField): JsonSchema {
  const wrap = (inner: JsonSchema, key: string): JsonSchema => ({
    type: 'object',
    properties: { [key]: inner },
    ...(required && { required: [key] }),
  });
  return path.reduceRight(wrap, orText(schema, textForm));
}

/** Two objects' properties stand in one list where their names differ, as client generators read that best. */
function bothObjects(first: JsonSchema, second: JsonSchema): JsonSchema {
  // They ignore what stands beside a reference.
  if (first.$ref || (second.$ref && Object.keys(first).length > 0)) return { allOf: [first, second] };
  const { properties, required, ...rest } = second;
  const known = Object(first.properties);
  const clashes = Object.keys(properties ?? {}).some((name) => Object.hasOwn(known, name));
  if (!properties || clashes || first.additionalProperties || rest.additionalProperties) return both(first, second);
  const allRequired = [first.required ?? [], required ?? []].flat();
  return {
    ...both(first, rest),
    properties: { ...known, ...properties },
    ...(allRequired.length > 0 && { required: allRequired }),
  };
}
