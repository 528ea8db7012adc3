import { messageAbout } from '../../messages/field-message.js';
import type { Attributes } from '../../messages/inline.js';
import { ENVIRONMENT, type ValidatorFactory } from '../../validator/factory.js';
import { childOf } from '../../values/containers.js';
import { DEFAULT_BAG, type FlashData } from './flash-data.js';

/** Words the news that input was not kept: that of one field, or, without a field, of more than can be named. */
export type LossNotice = (field?: string) => string;

/** The notices of a factory's catalogue, with the names that a class gives its fields. */
export function lossNotice(factory: ValidatorFactory, locale?: string, attributes?: Attributes): LossNotice {
  return (field) => {
    if (field === undefined) return factory.translate('not_kept_many', {}, locale);
    const attribute = childOf(attributes, field);
    if (typeof attribute === 'string') return factory.translate('not_kept', { attribute }, locale);
    return messageAbout(field, 'not_kept', factory[ENVIRONMENT].engine.translator.language(locale));
  };
}

/** Adds a notice to the form's first error, or else to a field. */
export function withGeneralNotice(flash: FlashData, text: string, otherwise = ''): FlashData {
  const [field = otherwise] = Object.keys(Object.values(flash.errors)[0] ?? {});
  return withNotices(flash, [[field, text]]);
}

/** Adds each notice to its field's first message, which is the one that every view shows. */
export function withNotices(flash: FlashData, notices: readonly (readonly [field: string, text: string])[]): FlashData {
  const [bag = DEFAULT_BAG] = Object.keys(flash.errors);
  const errors = new Map(Object.entries(flash.errors[bag] ?? {}));
  for (const [field, text] of notices) {
    const [first, ...others] = errors.get(field) ?? [];
    errors.set(field, [first ? `${first} ${text}` : text, ...others]);
  }
  return { ...flash, errors: { ...flash.errors, [bag]: Object.fromEntries(errors) } };
}
