import { type NameSource, nameInWords } from './field-name.js';
import type { Language } from './language.js';
import { positionIn } from './positions.js';
import { isShipped } from './shipped.js';
import { fillTemplate } from './template.js';

/** The name is the client's, and may have any length and any number of dots. */
const MAX_LEVELS = 16;
const MAX_KEY_LENGTH = 100;

/** The catalogue's message about a field that no validator has seen, such as one that an upload parser refused. */
export function messageAbout(name: string, key: string, language: Language): string {
  const path = name.split('.', MAX_LEVELS);
  const source: NameSource = {
    language,
    givenName: (field) => language.attribute(field),
    position: positionIn,
    read: () => undefined,
    shorten: (text) => [...text].slice(0, MAX_KEY_LENGTH).join(''),
  };
  const given = language.attribute(name);
  const unnamed = isShipped(language.line(key) ?? key) ? nameInWords(path, path, source) : name.replaceAll('_', ' ');
  const attribute = given === undefined ? unnamed : fillTemplate(given, (placeholder) => positionIn(path, placeholder));
  return language.translate(key, { attribute });
}
