import {
  defineRules,
  errorHandler,
  FormRequest,
  Password,
  Rule,
  type Rules,
  type TypedInput,
  type ValidatedInput,
  validate,
} from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import { expectTypeOf } from 'expect-type';
import express from 'express';
import Koa from 'koa';

export class StorePostRequest extends FormRequest {
  rules() {
    return { title: 'required|string|max:120', tags: 'list|max:5', 'tags.*': 'string|distinct' } as const;
  }

  passedValidation(): void {
    const title: string = this.validated().title;
    const tags: string[] | undefined = this.typed().tags;
    // @ts-expect-error: the field has no rules
    this.merge({ title, tags, other: this.validated().other });
  }
}

const post = StorePostRequest.from({});
expectTypeOf(post.validated()).toEqualTypeOf<{ title: string; tags?: string[] }>();
expectTypeOf(post.validated('title')).toEqualTypeOf<string>();
expectTypeOf(post.safe().except('tags')).toEqualTypeOf<{ title: string }>();
expectTypeOf(post).toExtend<FormRequest>();
validate(StorePostRequest);

// Rules may be inherited, asynchronous, and depend on the request.
export class UpdatePostRequest extends StorePostRequest {
  rules() {
    return defineRules({ ...super.rules(), id: this.has('slug') ? 'nullable|integer' : 'required|integer' });
  }
}
expectTypeOf<TypedInput<UpdatePostRequest>>().toEqualTypeOf<{ title: string; tags?: string[]; id?: number | null }>();

export class PaymentRequest extends FormRequest {
  async rules() {
    if (this.has('card')) return defineRules({ kind: 'required|in:card', card: 'required|string' });
    return defineRules({ kind: 'required|in:cash', ...(this.has('tip') && { tip: 'required|numeric' }) });
  }
}
const payment = PaymentRequest.from({}).typed();
if (payment.kind === 'card') expectTypeOf(payment.card).toEqualTypeOf<string>();
else expectTypeOf(payment.tip).toEqualTypeOf<number | undefined>();

// The clean-up of text changes no type.
export class UncleanRequest extends StorePostRequest {
  convertEmptyStringsToNull = false;
}
expectTypeOf<ValidatedInput<UncleanRequest>>().toEqualTypeOf<{ title: string; tags?: string[] }>();

// Without literal types, nothing is promised.
export class PlainRequest extends FormRequest {
  rules() {
    return { title: 'required|string' };
  }
}
expectTypeOf<ValidatedInput<PlainRequest>>().toEqualTypeOf<{ title?: unknown }>();
expectTypeOf<ValidatedInput<{ rules(): Rules }>>().toEqualTypeOf<{ [key: string]: unknown }>();

// An app that emits declarations can name all that is inferred here.
export class BuiltRequest extends FormRequest {
  rules() {
    return defineRules({
      choice: [Rule.in(['a']), Rule.enum({ a: 'a' }), Rule.when(true, 'string')],
      text: [Rule.string(), Rule.email(), Password.min(8), Rule.unique('users'), Rule.exists('users')],
      other: [Rule.numeric(), Rule.date(), Rule.file(), Rule.imageFile(), Rule.dimensions()],
      'rows.*': ['required', (_name, _value, fail) => fail('No.')],
    });
  }
}
export const built = BuiltRequest.from({}).validated();
export const safe = BuiltRequest.from({}).safe();

export class WidenedRequest extends FormRequest {
  rules() {
    return { plan: ['required', ['in', 'free', 'pro'], ['max', 4]] };
  }
}
expectTypeOf<ValidatedInput<WidenedRequest>>().toEqualTypeOf<{ plan?: unknown }>();

// A middleware finds its own form request, typed from its class, its function or its plain rules.
export const listing = validate({ page: 'required|integer', sort: ['required', ['in', 'name', 'age']] });
export const storing = validate(StorePostRequest);
export const injecting = validate(async (req) => Object.assign(new StorePostRequest(), { ip: req.ip }));
export const onContext = onKoa.validate({ page: ['required', 'integer', (_name, _value, fail) => fail('No.')] });
express().get('/posts/:id', listing, storing, (req) => {
  expectTypeOf(req.params.id).toEqualTypeOf<string>();
  expectTypeOf(listing.from(req).typed()).toEqualTypeOf<{ page: number; sort: 'name' | 'age' }>();
  expectTypeOf(listing.from(req).validated('sort')).toEqualTypeOf<'name' | 'age'>();
  expectTypeOf(listing.from(req).req).toEqualTypeOf<express.Request>();
  expectTypeOf(storing.from(req)).toEqualTypeOf<StorePostRequest>();
  expectTypeOf(injecting.from(req).validated().title).toEqualTypeOf<string>();
});
new Koa().use(onContext).use((ctx) => expectTypeOf(onContext.from(ctx).typed().page).toEqualTypeOf<number>());
export const mixed: ReturnType<typeof validate>[] = [
  listing,
  storing,
  ...[StorePostRequest, PlainRequest].map(validate),
];

enum Size {
  Small,
  Large,
}

export class ReadingRequest extends FormRequest {
  inputFrom = 'body';
  normalizeText = true;
  post = this.routeModel('post', async (id) => (id === '1' ? { id: 1 } : null), 'integer');

  validationData() {
    return { ...super.validationData(), id: this.post().id };
  }

  rules() {
    return defineRules({ slug: ['required', 'string', Rule.unique('posts').ignore(this.post().id)], note: 'string' });
  }
}
const reading = ReadingRequest.from({});
expectTypeOf(reading.post()).toEqualTypeOf<{ id: number }>();
expectTypeOf(reading.safe(['slug'])).toEqualTypeOf<{ slug: string }>();
expectTypeOf<ReturnType<ReadingRequest['safe']>>().toEqualTypeOf(reading.safe());
export const size: Size = reading.enum('size', Size, Size.Small);
expectTypeOf(reading.enum('sort', ['name', 'age'])).toEqualTypeOf<'name' | 'age' | undefined>();

// A class's own member named validator may be anything.
export class InjectedRequest extends FormRequest {
  protected validator = new Map<string, string>();
}

// The class that shapes errors is often the abstract base of an app's requests.
abstract class ApiRequest extends FormRequest {}
abstract class KoaApiRequest extends onKoa.FormRequest {}
errorHandler({ request: ApiRequest });
onKoa.errorHandler({ request: KoaApiRequest });
