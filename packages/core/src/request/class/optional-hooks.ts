import { declarationOf } from './class-mistakes.js';
import { FormRequest } from './form-request.js';

/** Which of Laravel's rarer hooks a class has. A field or a getter under one of these names is the app's own. */
export interface OptionalHooks {
  readonly validationData: boolean;
  readonly validator: boolean;
}

const known = new WeakMap<object, OptionalHooks>();

/** The optional hooks of a form request's class. */
export function hooksOf(request: FormRequest): OptionalHooks {
  return known.get(request.constructor) ?? findHooks(request);
}

function findHooks(request: FormRequest): OptionalHooks {
  const hooks = { validationData: isHook(request, 'validationData', 0), validator: isHook(request, 'validator', 1) };
  known.set(request.constructor, hooks);
  return hooks;
}

/** Whether a member overrides a hook. A class cannot, and nor can a method that needs more arguments than it is given. */
export function isHook(request: FormRequest, name: string, argumentCount: number): boolean {
  const member: unknown = declarationOf(request, name)?.value;
  if (typeof member !== 'function' || member === declarationOf(FormRequest.prototype, name)?.value) return false;
  const isClass = Object.getOwnPropertyDescriptor(member, 'prototype')?.writable === false;
  return !isClass && member.length <= argumentCount;
}
