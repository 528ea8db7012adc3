import { expect, it } from 'vitest';
import { ValidatorFactory } from '../../validator/factory.js';
import { FormRequest } from '../class/form-request.js';
import { runRequest } from './run-request.js';

const factory = new ValidatorFactory({ translations: { de: { not_found: 'Nichts gefunden.' } } });
const POSTS = { 1: { id: 1, authorId: 7 }, 2: null };

function updatePost(log = []) {
  return class UpdatePost extends FormRequest {
    factory = factory;
    post = this.routeModel('post', async (id) => log.push(`load ${id}`) && POSTS[id], 'integer');
    prepareForValidation = () => log.push(`prepare ${this.post().id}`);
    authorize = () => this.post().authorId === this.user();
    locale = () => this.header('language') ?? this.post().language;
  };
}

it('loads a model once, before the hooks', async () => {
  const log = [];
  const { passed, request } = await runRequest(updatePost(log), { params: { post: 1 }, user: 7 });
  expect([passed, request.post(), log]).toEqual([true, POSTS[1], ['load 1', 'prepare 1']]);
});

it.each([
  ['2', ['load 2']],
  ['3', ['load 3']],
  ['1 or 1', []],
  [' ', []],
])('answers 404 for %j, whatever the input says', async (post, expected) => {
  const log = [];
  const { response } = await runRequest(updatePost(log), { params: { post }, input: { post: 1 }, query: { post: 1 } });
  expect(response).toMatchObject({ status: 404, body: { message: 'Nothing was found at this address.' } });
  expect(log).toEqual(expected);
});

it("words the 404 in the request's language", async () => {
  const { response } = await runRequest(updatePost(), { params: { post: 3 }, headers: { language: 'de' } });
  expect(response.body).toEqual({ message: 'Nichts gefunden.' });
});

it('throws for a parameter that the route does not have', async () => {
  await expect(runRequest(updatePost(), { params: { id: 1 } })).rejects.toThrow('parameter "post", which its route');
});

it('lets a loader use the models above it, and takes 0 for a record', async () => {
  class Nested extends updatePost() {
    line = this.routeModel('line', (line) => this.post().id - Number(line));
  }
  expect((await runRequest(Nested, { params: { post: 1, line: 1 }, user: 7 })).request.line()).toBe(0);
});

it("passes a loader's error on, and names mistakes", async () => {
  class Failing extends FormRequest {
    post = this.routeModel('post', () => Promise.reject(new Error('The database is down.')));
  }
  class Early extends FormRequest {
    comment = this.routeModel('post', () => this.post());
    post = this.routeModel('post', () => ({}));
  }
  class Late extends FormRequest {
    authorize = () => Boolean(this.routeModel('post', () => ({})));
  }
  const params = { post: 1 };
  await expect(runRequest(Failing, { params })).rejects.toThrow('The database is down.');
  await expect(runRequest(Early, { params })).rejects.toThrow('before it was loaded');
  await expect(runRequest(Late, { params })).rejects.toThrow('Declare it as a field');
});
