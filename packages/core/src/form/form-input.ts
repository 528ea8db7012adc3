import type { Engine } from '../engine/walk/options.js';
import type { InputOrigin } from '../rules/input-origin.js';
import { isMap } from '../values/containers.js';
import { type CleaningSettings, type DeepField, InputCleaner } from '../values/input-cleaner.js';
import { readPath } from '../values/path.js';
import { restoreText } from '../values/restore-text.js';

/** A form's values as a request's input. */
export interface FormInput extends InputOrigin {
  readonly tooDeep: DeepField | undefined;
}

/** Reads and cleans a form's values as a form request does a JSON body. */
export function readFormInput(values: unknown, settings: CleaningSettings, engine: Engine): FormInput {
  const cleaner = new InputCleaner(settings, engine.settings.limits.depth);
  const sent = values === undefined ? {} : asReceived(values, engine);
  const cleaned = cleaner.clean(sent);
  const nothing = (): undefined => undefined;
  return {
    dataForRules: cleaned,
    tooDeep: cleaner.tooDeep,
    hasCleaned: cleaned !== sent,
    asSent: (path, value) => restoreText(value, readPath(cleaned, path), readPath(sent, path)),
    clean: (value, name) => cleaner.clean(value, name, 1),
    isOnlyJson: false,
    isFormText: () => false,
    isSpared: () => false,
    fitTo: (_rules, data) => data,
    assign: nothing,
    read: nothing,
    textOfPart: nothing,
  };
}

/** What arrives of a value. Controls give `NaN` for no number, a `Date`, a `FileList`, and a nameless file for none. */
function asReceived(given: unknown, engine: Engine): unknown {
  const value = typeof (given as Date | undefined)?.toJSON === 'function' ? (given as Date).toJSON() : given;
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (value instanceof File) return value.name || value.size ? (engine.wrapFile?.(value) ?? value) : undefined;
  if (Array.isArray(value)) return Array.from(value, (item) => asReceived(item, engine) ?? null);
  if (Object.prototype.toString.call(value) === '[object FileList]') {
    const files = Array.from(value as ArrayLike<File>);
    return asReceived(files.length > 1 ? files : files[0], engine);
  }
  if (!isMap(value)) return value;
  const entries = Object.entries(value).map(([key, child]) => [key, asReceived(child, engine)]);
  return Object.fromEntries(entries.filter(([, child]) => child !== undefined));
}
