import { FormRequest, ValidatorFactory } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { de } from '../../packages/core/src/messages/locales/de.js';
import { INERTIA, NAVIGATION } from './browser-headers.js';
import { type App, frameworks, type Site } from './frameworks.js';
import { memoryStore } from './session-stores.js';

class EditPost extends FormRequest {
  rules = () => ({ title: 'required', text: 'nullable|string|max:9000', 'ids.*': 'integer' });
  messages = () => ({ required: 'Missing.', max: 'Too long.' });
}

const MANY = 'Some of what you entered was too long to keep. Please check every field.';
const notKept = (name: string): string => `What you entered for ${name} was too long to keep. Please enter it again.`;
const long = (length: number): string => 'x'.repeat(length);

/** Posts a form, and gives the errors of the next page with the old input of the fields that were sent. */
async function fail({ client }: Site, input: object, headers: object = NAVIGATION) {
  const response = await client.post('/submit').set(headers).send(input).expect(303);
  for (const cookie of [response.headers['set-cookie']].flat()) expect(cookie.length).toBeLessThan(4096);
  const old = Object.keys(input).slice(0, 200);
  return (await client.get('/').query({ old }).set(headers)).body;
}

describe.each(frameworks)('flash data that is too large, on $name', ({ serve }) => {
  describe('for a cookie', () => {
    const app: App = { guard: EditPost, layers: ['cookie session', 'flash', 'parser'] };

    it.each([
      ['nothing, where all fits', { a: long(2000) }, { a: long(2000) }, []],
      ['the largest value', { a: long(1500), b: long(1600), c: 'c' }, { a: long(1500), c: 'c' }, ['b']],
      ['a value in a row', { rows: [{ a: long(3000) }, { a: 'a' }] }, { rows: [null, { a: 'a' }] }, ['rows.0.a']],
      ['a plain list as a whole', { tags: Array(2000).fill('1'), a: 'a' }, { a: 'a' }, ['tags']],
      ['several values', { a: long(3000), b: long(4000), c: 'c' }, { c: 'c' }, ['a', 'b']],
    ])('drops %s, and names what it drops', async (_name, input, old, lost) => {
      const page = await fail(await serve(app), input);
      expect([page.old, Object.keys(page.errors)]).toEqual([old, ['title', ...lost]]);
    });

    it('tells of a long edit at its field, whose old() gives the saved text', async () => {
      const page = ({ locals }) => [locals.old('text', 'saved'), locals.errors];
      const site = await serve({ ...app, page });
      expect(await fail(site, { text: long(5000) })).toEqual([
        'saved',
        { title: ['Missing.'], text: [notKept('text')] },
      ]);
    });

    it("tells of it in the field's first message, where the field has an error of its own", async () => {
      const { errors } = await fail(await serve(app), { title: 'Hi', text: long(9001) });
      expect(errors).toEqual({ text: [`Too long. ${notKept('text')}`] });
    });

    it("tells of it in the class's bag, language and names", async () => {
      const settings = {
        errorBag: 'post',
        factory: new ValidatorFactory({ translations: { de } }),
        locale: async () => 'de',
        attributes: () => ({ text: 'Beitrag' }),
      };
      const page = ({ locals }) => locals.errors.getBag('post').get('text');
      const site = await serve({ ...app, guard: () => Object.assign(new EditPost(), settings), page });
      expect(await fail(site, { text: long(5000) })).toEqual([expect.stringMatching(/„Beitrag“ war zu lang/)]);
    });

    it('tells of it after a redirectBack() without errors', async () => {
      const site = await serve({ layers: app.layers, handler: ({ redirectBack }) => redirectBack() });
      expect((await fail(site, { text: long(5000) })).errors).toEqual({ text: [notKept('text')] });
    });

    it('tells of more fields than it can name with the first error', async () => {
      const input = Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`f${index}`, long(40)]));
      const { errors, old } = await fail(await serve(app), input);
      expect(errors).toEqual({ title: [`Missing. ${MANY}`] });
      expect(Object.keys(old).length).toBeGreaterThan(40);
    });

    it('tells of it even beside hundreds of errors', async () => {
      const { errors } = await fail(await serve(app), { text: long(5000), ids: Array(500).fill('x') });
      expect(errors.title).toEqual([`Missing. ${MANY}`]);
      expect(Object.keys(errors).slice(1, 3)).toEqual(['ids.0', 'ids.1']);
    });

    it('drops no value without a word, whatever its length', async () => {
      const site = await serve(app);
      for (let length = 2300; length < 2900; length += 25) {
        const { errors, old } = await fail(site, { a: 'a', text: long(length), b: null });
        expect([old.a, old.b, 'text' in old]).toEqual(['a', null, !('text' in errors)]);
      }
    });

    it('tells of what gives way when a redirect adds to the session', async () => {
      const page = ({ query, session, redirect, locals }) => {
        if ('show' in query) return locals.errors.keys();
        session.cart = long(1500);
        return redirect('/?show');
      };
      const { client } = await serve({ ...app, page });
      await client
        .post('/submit')
        .set(NAVIGATION)
        .send({ text: long(2000) })
        .redirects(2)
        .expect(['title', 'text']);
    });

    it('says nothing of what is never flashed', async () => {
      const { errors } = await fail(await serve(app), { token: long(5000) });
      expect(errors).toEqual({ title: ['Missing.'] });
    });

    it('says nothing to Inertia, whose form keeps its input', async () => {
      const { errors } = await fail(await serve(app), { text: long(5000) }, INERTIA);
      expect(errors).toEqual({ title: ['Missing.'] });
    });

    it('cuts one long message short, and keeps the input', async () => {
      const handler = ({ redirectBack }) => redirectBack({ errors: { a: [long(5000), 'Second.'] } });
      const site = await serve({ layers: app.layers, handler });
      expect(await fail(site, { a: 'a' })).toEqual({ errors: { a: [long(300)] }, old: { a: 'a' } });
    });
  });

  describe('for a store', () => {
    const app: App = { guard: EditPost, layers: ['stored session', 'flash', 'parser'] };

    it('keeps the first errors of a short request that causes thousands, and all its input', async () => {
      const store = memoryStore();
      const sizes: number[] = [];
      const set = (id: string, session: unknown) => {
        sizes.push(Buffer.byteLength(JSON.stringify(session)));
        return store.set(id, session);
      };
      const guard = Object.fromEntries([...'abcdefghij'].map((name) => [`rows.*.${name}`, 'required']));
      const rows = Array(1000).fill({ z: 1 });
      const { errors, old } = await fail(await serve({ ...app, guard, store: { ...store, set } }), { rows });
      expect(Math.max(...sizes)).toBeLessThan(32_000 + JSON.stringify(rows).length + 500);
      expect(Object.keys(errors).length).toBeGreaterThan(300);
      expect([Object.keys(errors)[0], old]).toEqual(['rows.0.a', { rows }]);
    });

    it.each([
      ['over a megabyte', '語'.repeat(340_000)],
      ['of over 10,000 values', Array(10_001).fill('1')],
    ])('tells of a field %s', async (_name, notes) => {
      expect(await fail(await serve(app), { notes, text: long(8000) })).toEqual({
        errors: { title: ['Missing.'], notes: [notKept('notes')] },
        old: { text: long(8000) },
      });
    });

    it('opens larger data whole, as an earlier release stored it', async () => {
      const errors = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`f${index}`, [long(50), 'No.']]));
      const formrequest = { version: 1, page: '/', errors: { default: errors }, old: { text: long(1_100_000) } };
      const { client } = await serve({
        layers: app.layers,
        handler: ({ session }) => Object.assign(session, { formrequest }) && {},
      });
      await client.post('/submit').expect(200);
      await client.get('/?old=text').set(NAVIGATION).expect({ errors, old: formrequest.old });
    });
  });
});
