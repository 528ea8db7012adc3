import { warnOnce } from '../../values/warn-once.js';
import { NoRequestError } from '../http/exceptions.js';
import type { Exchange } from '../http/exchange.js';
import { type InputSettings, RequestInput } from '../input/request-input.js';
import { type FormRequest, factoryOf } from './form-request.js';

/** A form request's input, by its settings. Those are read before it has a request. */
export function inputFor(request: FormRequest, exchange: Exchange): RequestInput {
  const { depth } = factoryOf(request).settings.limits;
  try {
    return new RequestInput(exchange, request, depth);
  } catch (error) {
    if (!(error instanceof NoRequestError)) throw error;
    return new RequestInput(exchange, inputSettingsOf(request), depth);
  }
}

/** An app may have a getter of its own named `inputFrom` or `normalizeText`. One that needs the request is no setting. */
export function inputSettingsOf(request: FormRequest): InputSettings {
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
