import { Rule } from '@formrequest/core';
import { FormRequest, validate } from '@formrequest/express';
import { validate as validateOnKoa } from '@formrequest/koa';
import { expectTypeOf } from 'expect-type';

abstract class ApiRequest extends FormRequest {
  override user(): { id: number } {
    return { id: 1 };
  }
}

class Rename extends ApiRequest {
  override rules() {
    return { name: 'required|string' } as const;
  }
}

const plain = validate({ age: 'required|integer' }, { request: ApiRequest, inputFrom: 'body', onFailure: 'continue' });
expectTypeOf(plain.result({}).request.typed()).toEqualTypeOf<{ age: number }>();
expectTypeOf(plain.from({}).user().id).toEqualTypeOf<number>();
expectTypeOf(validate(Rename, { onFailure: 'continue' }).result({}).request).toEqualTypeOf<Rename>();
expectTypeOf(validateOnKoa({ age: 'required|integer' }, { messages: {} }).from({}).typed().age).toEqualTypeOf<number>();

validate(Rule.list('integer'));

class Bulk extends FormRequest {
  override rules() {
    return { '*.sku': 'required|string' } as const;
  }
}
expectTypeOf(validate(Bulk).from({})).toEqualTypeOf<Bulk>();
expectTypeOf(FormRequest.from({}).validated().title).toBeUnknown();

// @ts-expect-error: there is no such option
validate({ age: 'integer' }, { input: 'body' });
