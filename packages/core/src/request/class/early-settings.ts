import { warnOnce } from '../../values/warn-once.js';
import { NoRequestError } from '../http/exceptions.js';
import type { InputSettings } from '../input/request-input.js';
import type { FormRequest } from './form-request.js';

/**
 * The settings that decide what a form request's input is, so that they are read before it has any. An app may have a
 * getter of its own under the name `inputFrom` or `normalizeText`; one that needs the request is not a setting.
 */
export function inputSettingsOf(request: FormRequest): InputSettings {
  try {
    const { trimStrings, convertEmptyStringsToNull, normalizeText, inputFrom } = request;
    return { trimStrings, convertEmptyStringsToNull, normalizeText, inputFrom };
  } catch (error) {
    if (error instanceof NoRequestError) return withoutOwnGetters(request);
    throw error;
  }
}

function withoutOwnGetters(request: FormRequest): InputSettings {
  const { trimStrings, convertEmptyStringsToNull } = request;
  const [normalizeText, inputFrom] = [unlessOwn(request, 'normalizeText'), unlessOwn(request, 'inputFrom')];
  return { trimStrings, convertEmptyStringsToNull, normalizeText, inputFrom };
}

function unlessOwn<Name extends 'normalizeText' | 'inputFrom'>(request: FormRequest, name: Name): FormRequest[Name] {
  try {
    return request[name];
  } catch (error) {
    if (!(error instanceof NoRequestError)) throw error;
    warnOnce(
      `${request.constructor.name}.${name} reads the request, so it has no effect as a setting. ` +
        'Give the setting a fixed value, or rename a getter of your own.',
    );
    return undefined;
  }
}
