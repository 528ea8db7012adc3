import { FormRequest } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { type App, frameworks } from './frameworks.js';

class StorePost extends FormRequest {
  rules = () => ({ title: 'required' });
}
class UpdatePost extends FormRequest {}

describe.each(frameworks)('the usual mistakes on $name', ({ serve, adapter }) => {
  it('reports a body parser that is missing, or comes after validate()', async () => {
    const { client } = await serve({ guard: StorePost, layers: [] });
    const { body } = await client.post('/submit').send({ title: 'Hi' }).expect(415);
    expect(body.message).toMatch(/\(application\/json\).*mount a body parser .* before validate\(\)/);
  });

  it.each([
    [new StorePost(), 'Write validate(StorePost) or validate(() => new StorePost(…))'],
    [undefined, 'got undefined. Check the argument, and that its import is not circular'],
    [class Plain {}, 'Plain does not extend FormRequest'],
    [{ StorePost }, 'Pass the class itself: const { StorePost } = require(…)'],
    ['required', "such as { title: 'required|string' }"],
  ])('throws for validate(%o) when the route is defined', (source, advice) => {
    expect(() => adapter.validate(source as never)).toThrow(advice);
  });

  it.each([
    ['validate', 'Mount validate(YourRequest)'],
    ['flash', 'Mount flash(), with the parentheses'],
    ['errorHandler', 'Mount errorHandler(), with the parentheses'],
  ] as const)('throws instead of hanging when %s is mounted without being called', (name, advice) => {
    expect(() => Reflect.apply(adapter[name], undefined, [{}, () => {}])).toThrow(advice);
  });

  it("says so when validate() is called with the other framework's arguments", () => {
    expect(() => Reflect.apply(adapter.validate(StorePost), undefined, [{}, {}])).toThrow('Import it from the adapter');
  });

  const shared = new StorePost();
  class Early extends FormRequest {
    title = this.input('title');
  }
  class Eager extends FormRequest {
    authorize = () => this.validated('title') === 'Hi';
  }
  class Silent extends FormRequest {
    rules = () => undefined as never;
  }
  const foreign = frameworks.find((other) => other.adapter !== adapter)?.adapter.FormRequest as typeof FormRequest;
  class Foreign extends foreign {
    authorize = () => Boolean(Reflect.get(this, 'req') ?? Reflect.get(this, 'ctx'));
  }

  it.each<[string, App, string]>([
    [
      'from() with the wrong class',
      { guard: StorePost, handler: ({ owner }) => UpdatePost.from(owner) },
      'UpdatePost did not validate this request (StorePost did). Put validate(UpdatePost) before the handler',
    ],
    ['from() without validate()', { handler: ({ owner }) => StorePost.from(owner) }, 'Put validate(StorePost) before'],
    [
      'from() without req or ctx',
      { handler: () => StorePost.from(undefined as never) },
      "give from() the handler's req",
    ],
    ['input in a field initialiser', { guard: Early }, 'Early read the request before it had one'],
    ['validated() before the rules', { guard: Eager }, 'Eager called validated() before its rules ran'],
    ['rules() that returns nothing', { guard: Silent }, 'Silent.rules() must return an object'],
    [
      'rules() that returns a list',
      {
        guard: class extends FormRequest {
          rules = () => ['required'] as never;
        },
      },
      'rules() must return an object',
    ],
    ['one instance for all requests', { guard: () => shared }, 'Return a new instance each time'],
    ['a function that returns a class', { guard: () => StorePost as never }, 'Write validate(() => new YourRequest'],
    ["the other adapter's class", { guard: Foreign }, 'Import FormRequest and validate() from the same adapter'],
    ['a misspelt rule', { guard: { title: 'requierd' } }, 'required'],
    [
      'redirectBack() without a session',
      { handler: ({ redirectBack }) => redirectBack() },
      'Mount a session middleware',
    ],
  ])('reports %s with an error that says what to do', async (_mistake, app, advice) => {
    const site = await serve(app);
    await site.client.post('/submit').send({ title: 'Hi' });
    await site.client.post('/submit').send({ title: 'Hi' }).expect(500);
    expect(String(site.errors.at(-1))).toContain(advice);
  });
});
