import { setImmediate as tick } from 'node:timers/promises';
import { FormRequest, type Validator } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { frameworks } from './frameworks.js';

class StorePost extends FormRequest {
  rules() {
    return { title: 'required|string|max:20', tags: 'list|max:5', 'tags.*': 'string|distinct' } as const;
  }
}

describe.each(frameworks)('the lifecycle on $name', ({ serve, adapter }) => {
  it('gives the handler the ruled fields only', async () => {
    const { client } = await serve({ guard: StorePost, handler: ({ owner }) => StorePost.from(owner).validated() });
    await client
      .post('/submit')
      .send({ title: 'Hi', tags: ['a'], admin: true })
      .expect(200, { title: 'Hi', tags: ['a'] });
  });

  it.each([
    ['synchronous', (note: () => void, result?: unknown) => note() ?? result],
    [
      'asynchronous',
      (note: () => void, result?: unknown) =>
        tick()
          .then(note)
          .then(() => result),
    ],
  ])('runs %s hooks once each, in order', async (_kind, finish) => {
    const calls: string[] = [];
    const hook = (name: string, result?: unknown) => () => finish(() => void calls.push(name), result) as never;
    class Traced extends FormRequest {
      prepareForValidation = hook('prepare');
      authorize = hook('authorize', true);
      rules = hook('rules', { title: [hook('rule')] });
      messages = hook('messages', {});
      attributes = hook('attributes', {});
      withValidator = hook('withValidator');
      after = hook('after', [hook('first check'), hook('second check')]);
      passedValidation = hook('passed');
    }
    const { client } = await serve({ guard: Traced, handler: () => calls });
    const { body } = await client.post('/submit').send({ title: 'Hi' });
    expect(body.join(', ')).toBe(
      'prepare, authorize, rules, messages, attributes, withValidator, after, rule, first check, second check, passed',
    );
  });

  it('lets messages(), attributes(), withValidator() and after() shape the errors', async () => {
    class Shaped extends FormRequest {
      rules = () => ({ title: 'required' });
      messages = () => ({ required: 'Give :attribute.' });
      attributes = () => ({ title: 'a heading' });
      withValidator = (validator: Validator) => validator.sometimes('reason', 'required', () => true);
      after = () => [(validator: Validator) => validator.errors().add('date', 'Closed that day.')];
    }
    const site = await serve({ guard: Shaped });
    const { body } = await site.client.post('/submit').expect(422);
    expect(body.errors).toEqual({ title: ['Give a heading.'], reason: ['Give reason.'], date: ['Closed that day.'] });
    expect(site.handled).toBe(0);
  });

  it('needs no class for plain rules', async () => {
    const { client } = await serve({
      guard: { page: 'integer' },
      handler: ({ owner }) => (adapter.FormRequest as typeof FormRequest).from(owner).typed(),
    });
    await client.get('/submit?page=2').expect(200, { page: 2 });
    await client.get('/submit?page=x').expect(422);
  });

  it('lets a function make the instance, with its dependencies', async () => {
    class Limited extends FormRequest {
      constructor(readonly limit: number) {
        super();
      }
      rules = () => ({ title: `max:${this.limit}` });
    }
    const { client } = await serve({
      guard: async () => new Limited(3),
      handler: ({ owner }) => ({ limit: Limited.from(owner).limit }),
    });
    await client.post('/submit').send({ title: 'abc' }).expect(200, { limit: 3 });
    await client.post('/submit').send({ title: 'abcd' }).expect(422);
  });

  it('keeps the output of each of two classes on one route apart', async () => {
    class Paging extends FormRequest {
      rules = () => ({ page: 'integer' });
    }
    const { client } = await serve({
      guard: [Paging, StorePost],
      handler: ({ owner }) => [Paging.from(owner).validated(), StorePost.from(owner).validated()],
    });
    await client
      .post('/submit?page=2')
      .send({ title: 'Hi' })
      .expect(200, [{ page: '2' }, { title: 'Hi' }]);
  });

  it("lets the adapter's class reach the framework's objects", async () => {
    class Native extends (adapter.FormRequest as typeof FormRequest) {}
    const { client } = await serve({
      guard: Native,
      handler: ({ owner }) => {
        const { req, res, ctx } = Native.from(owner) as { req?: { res: object }; res?: object; ctx?: object };
        return [(req ?? ctx) === owner, res === req?.res];
      },
    });
    await client.get('/submit').expect(200, [true, true]);
  });

  it('shares no state between concurrent requests', async () => {
    const total = 20;
    let arrived = 0;
    class Waiting extends FormRequest {
      async prepareForValidation() {
        this.merge({ twice: Number(this.input('n')) * 2 });
        for (arrived++; arrived < total; ) await tick();
      }
      rules = () => ({ twice: `in:${Number(this.input('n')) * 2}` });
    }
    const { client } = await serve({ guard: Waiting });
    const numbers = Array.from({ length: total }, (_, n) => n);
    const responses = await Promise.all(numbers.map((n) => client.post('/submit').send({ n })));
    expect(responses.map(({ body }) => body.twice)).toEqual(numbers.map((n) => n * 2));
  });

  it('refuses what has no rule under failOnUnknownFields', async () => {
    class Strict extends StorePost {
      failOnUnknownFields = true;
    }
    const { client } = await serve({ guard: Strict });
    await client.post('/submit').send({ title: 'Hi' }).expect(200);
    const { body } = await client.post('/submit').send({ title: 'Hi', admin: true }).expect(422);
    expect(Object.keys(body.errors)).toEqual(['admin']);
  });
});
