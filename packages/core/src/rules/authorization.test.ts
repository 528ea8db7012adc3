import { describe, expect, it, vi } from 'vitest';
import { type FactoryOptions, type FieldRules, Rule, ValidatorFactory } from '../index.js';

const USER = { id: 1 };

async function passes(options: FactoryOptions, user: unknown, value: unknown, rules: FieldRules): Promise<boolean> {
  return (await new ValidatorFactory(options).make({ value }, { value: rules }).setUser(user).run()).passes();
}

describe('rules about the signed-in user', () => {
  it('give the password and the guard to currentPassword', async () => {
    const currentPassword = vi.fn(() => true);
    expect(await passes({ currentPassword }, USER, 1234, 'current_password:api')).toBe(true);
    expect(currentPassword.mock.calls).toEqual([[USER, '1234', 'api']]);
  });

  it('give the ability, the subjects and the value to the gate', async () => {
    const gate = vi.fn(async () => true);
    expect(await passes({ gate }, USER, 7, Rule.can('move', { project: 2 }, 'a,b'))).toBe(true);
    expect(gate.mock.calls).toEqual([[USER, 'move', { project: 2 }, 'a,b', 7]]);
  });

  it.each([false, undefined, null, 'yes', 1, {}])('fail on the answer %j, given now or later', async (answer) => {
    for (const service of [() => answer as boolean, async () => answer as boolean]) {
      expect(await passes({ currentPassword: service }, USER, 'a', 'current_password')).toBe(false);
      expect(await passes({ gate: service }, USER, 'a', Rule.can('edit'))).toBe(false);
    }
  });

  it('fail without asking for a guest, or for a password that is no text', async () => {
    const service = vi.fn(() => true);
    expect(await passes({ gate: service }, undefined, 'a', Rule.can('edit'))).toBe(false);
    expect(await passes({ currentPassword: service }, null, 'a', 'current_password')).toBe(false);
    expect(await passes({ currentPassword: service }, USER, ['a'], 'current_password')).toBe(false);
    expect(service).not.toHaveBeenCalled();
  });

  it('need no run() when the service answers at once', () => {
    const factory = new ValidatorFactory({ gate: () => true });
    expect(factory.make({ a: 1 }, { a: 'can:edit' }).setUser(USER).passes()).toBe(true);
  });

  it.each([
    ['current_password', 'Validator.configure({ currentPassword:'],
    ['can:edit', 'Validator.configure({ gate:'],
  ])('say how to set the service that %s lacks', async (rule, advice) => {
    await expect(passes({}, undefined, 'a', rule)).rejects.toThrow(advice);
  });
});
