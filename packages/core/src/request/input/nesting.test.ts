import { expect, it } from 'vitest';
import { runRequest } from '../lifecycle/run-request.js';

const headers = { 'content-type': 'application/x-www-form-urlencoded' };

const fields = (count: number, nameOf: (row: number) => string) =>
  Object.fromEntries(Array.from({ length: count }, (_, row) => [nameOf(row), 'x']));
const statusOf = async (options) => (await runRequest({ a: 'array' }, { headers, ...options })).response?.status;

it.each(['[1]', '[b]', '[]', '.b'])('refuses names that make too many containers with %s', async (step) => {
  const deep = (count: number) => fields(count, (row) => `a[${row}]${step.repeat(51)}`);
  expect(await statusOf({ input: deep(199) })).toBeUndefined();
  expect(await statusOf({ input: deep(201) })).toBe(413);
  expect(await statusOf({ query: deep(201) })).toBe(413);
});

it("counts multer's sparse arrays, and the rest of a name that qs leaves", async () => {
  const sparse = (depth: number): unknown => (depth > 0 ? Object.assign([], { 1: sparse(depth - 1) }) : 'x');
  for (const row of [sparse(51), { ['[1]'.repeat(52)]: 'x' }]) {
    expect(await statusOf({ input: { a: Array(201).fill(row) } })).toBe(413);
  }
});

it('takes any number of rows', async () => {
  expect(await statusOf({ input: fields(30_000, (row) => `a[${row}][b]`) })).toBeUndefined();
  expect(await statusOf({ input: fields(30_000, (row) => `a.${row >> 1}.b.${row % 2}`) })).toBeUndefined();
});
