import { describe, expect, it } from 'vitest';
import { ValidatorFactory } from '../index.js';
import { de } from './locales/de.js';
import { es } from './locales/es.js';
import { fr } from './locales/fr.js';
import { ptBR } from './locales/pt-BR.js';

const ru = { digits: ':digits цифра|:digits цифры|:digits цифр', files: 'файл|файла|файлов' };
const factory = new ValidatorFactory({ translations: { de, es, fr, 'pt-BR': ptBR, ru } });

function messageOf(rules: string, locale = 'en', message?: string): string {
  const validator = factory.make(
    { code: 'abc', qty: 1 },
    { code: rules, gift: rules },
    { code: message, gift: message },
  );
  return validator.setLocale(locale).errors().first();
}

describe('a message with a count', () => {
  it.each([
    ['max:1', 'en', 'Code can be at most 1 character long.'],
    ['max:2', 'en', 'Code can be at most 2 characters long.'],
    ['between:0,1', 'en', 'Code must be from 0 to 1 character long.'],
    ['between:1,2', 'en', 'Code must be from 1 to 2 characters long.'],
    ['decimal:1', 'en', 'Code needs 1 digit after the decimal point.'],
    ['decimal:1,2', 'en', 'Code needs 1-2 digits after the decimal point.'],
    ['digits:1', 'de', 'Bitte geben Sie bei „code“ genau 1 Ziffer ein.'],
    ['max:1', 'es', 'Escriba como máximo 1 carácter en «code».'],
    ['digits:2', 'pt-BR', 'Informe 2 dígitos em “code”.'],
    ['digits:21', 'ru', '21 цифра'],
    ['digits:3', 'ru-RU', '3 цифры'],
    ['digits:11', 'ru', '11 цифр'],
  ])('takes its form for %s in %s', (rules, locale, message) => {
    expect(messageOf(rules, locale)).toBe(message);
  });

  it('follows the rules of the language that it came from', () => {
    expect(messageOf('min:21', 'ru')).toBe('Code must be at least 21 characters long.');
    expect(messageOf('max:0', 'fr')).toContain('0 caractère ');
  });

  it.each([
    ['max:1', 'One letter.|:max letters.', 'One letter.'],
    ['max:2', 'One letter. | :MAX letters.', '2 letters.'],
    ['max:0', '{0} None.|{1} One.|[2,*] Several.', 'None.'],
    ['min:9', '{0} None.|{1} One.|[2,*] Several.', 'Several.'],
  ])("takes its form for %s from the app's %j", (rules, template, message) => {
    expect(messageOf(rules, 'en', template)).toBe(message);
  });

  it('takes its form before a replacer sees it', () => {
    const own = new ValidatorFactory();
    own.replacer('max', (message) => message.replace(':max', 'one'));
    expect(own.make({ a: 'abc' }, { a: 'max:1' }).errors().first()).toBe('A can be at most one character long.');
  });

  it('takes its form in translate()', () => {
    expect([1, 2, 5].map((count) => factory.translate('files', { count }, 'ru'))).toEqual(['файл', 'файла', 'файлов']);
  });
});

it.each([
  ['max:1', ':attribute|:max', 'code|1'],
  ['email', 'Use a|b.', 'Use a|b.'],
  ['max:1', 'Too long | shorten it.', 'Too long | shorten it.'],
  ['max:1', 'At most :max | see the help.', 'At most 1 | see the help.'],
  ['required_if:qty,1', 'Pick a|b for :value.', 'Pick a|b for 1.'],
])('keeps the | of a message without a count, for %s', (rules, template, message) => {
  expect(messageOf(rules, 'en', template)).toBe(message);
});
