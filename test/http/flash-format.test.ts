import { describe, expect, it } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import sample from './flash-v1.json' with { type: 'json' };
import { frameworks } from './frameworks.js';

const stored = sample.formrequest;

// Sessions outlive a deployment, so the sample must stay readable. A new format gets a new version and a new sample.
describe.each(frameworks)('the stored flash format on $name', ({ serve }) => {
  const read = async (formrequest: unknown): Promise<unknown> => {
    const { client } = await serve({
      layers: ['stored session', 'flash'],
      handler: ({ session }) => Object.assign(session, { formrequest }) && {},
    });
    await client.post('/submit').expect(200);
    return (await client.get('/register?old=email&old=bio&old=tags').set(NAVIGATION).expect(200)).body;
  };

  it('reads the sample', async () => {
    expect(await read(stored)).toEqual({ errors: stored.errors.default, old: stored.old });
  });

  it('writes exactly the sample', async () => {
    const { client } = await serve({
      layers: ['stored session'],
      handler: ({ redirectBack }) =>
        redirectBack({ errors: stored.errors.default, input: stored.old, to: '/register' }),
      page: ({ session }) => ({ formrequest: session.formrequest }),
    });
    await client.post('/submit').expect(303);
    await client.get('/register').expect(sample);
  });

  it.each([
    ['another version', { ...stored, version: 2 }],
    ['text', 'flash'],
    ['null', null],
    ['no old input', { ...stored, old: undefined }],
    ['a bag that is a list', { ...stored, errors: { default: ['x'] } }],
    ['a message that is no text', { ...stored, errors: { default: { email: [1] } } }],
  ])('reads %s as empty', async (_name, damaged) => {
    expect(await read(damaged)).toEqual({ errors: {}, old: {} });
  });
});
