import type { Placeholders, PrepareContext, RuleContext } from '../../rules/definition.js';
import type { Source } from '../../rules/input-origin.js';
import type { Settings } from '../../rules/settings.js';
import { shortNumberOf } from '../../values/decimal.js';
import { type Path, readPath } from '../../values/path.js';
import { PathMap } from '../../values/path-map.js';
import { restoreText } from '../../values/restore-text.js';
import { keepText } from '../plan/field.js';
import { quoted } from '../plan/field-key.js';
import { RESTORE_TEXT } from '../plan/node.js';
import { type Location, type Problem, pathOf, type Run } from './run.js';

/** Whether a place holds text from a form or a query, which may be reshaped. JSON never is. */
export function holdsFormText(run: Run, location: Location): boolean {
  const imported = run.imports?.get(pathOf(location));
  if (imported) return imported.isFormText;
  if (location.depth > 1) return holdsFormText(run, location.parent as Location);
  return location.depth === 1 && run.options.origin?.isFormText(String(location.key)) === true;
}

/** A value of the input with its text as it was sent. */
export function asSent({ imports, options }: Run, path: Path, value: unknown): unknown {
  for (let depth = imports ? path.length : 0; depth > 0; depth--) {
    const imported = imports?.get(path.slice(0, depth));
    const rest = path.slice(depth);
    if (imported) return restoreText(value, readPath(imported.cleaned, rest), readPath(imported.sent, rest));
  }
  return options.origin ? options.origin.asSent(path, value) : value;
}

/** What a preparing step knows of its place. */
export class Preparing implements PrepareContext {
  private readonly run: Run;
  private readonly place: Location & RuleContext;
  /** Whether the value is not the place's own, such as its confirmation. Nothing is then recorded. */
  private readonly isForOther: boolean;
  /** Why the last step failed, if it did. */
  problem: Problem | undefined = undefined;

  constructor(run: Run, place: Location & RuleContext, isForOther: boolean) {
    this.run = run;
    this.place = place;
    this.isForOther = isForOther;
  }

  /** Another value after those of a place's steps that change text. */
  static other(run: Run, place: Location & RuleContext, value: unknown): unknown {
    const context = new Preparing(run, place, true);
    let prepared = value;
    for (const { rule } of place.node.preparers) {
      if (!rule.source && !rule.fills) prepared = rule.prepare?.(prepared, context);
    }
    return prepared;
  }

  get path(): Path {
    return pathOf(this.place);
  }

  get attribute(): string {
    return this.place.attribute;
  }

  get settings(): Settings {
    return this.run.settings;
  }

  get user(): unknown {
    return this.run.options.user;
  }

  get isFormText(): boolean {
    return holdsFormText(this.run, this.place);
  }

  fail(key: string, placeholders?: Placeholders): void {
    this.problem = { key, placeholders };
  }

  readSource(source: Source, name: string | undefined): unknown {
    const { origin } = this.run.options;
    if (!origin) {
      throw new Error(
        `The rule "from" on ${quoted(this.place.node.key)} needs a request. Use a form request, or runRequest() in a test.`,
      );
    }
    const { path } = this;
    const isNested = source === 'body' || source === 'query';
    const [first, ...rest] = name === undefined ? path.slice(isNested ? 0 : -1) : isNested ? name.split('.') : [name];
    const read = (verbatim: boolean): unknown => readPath(origin.read(source, String(first), verbatim), rest);
    return this.import(origin.isFormText(String(first), source), read(false), read(true));
  }

  textOf(value: unknown): unknown {
    return typeof value === 'object' ? (this.run.options.origin?.textOfPart(value) ?? value) : value;
  }

  cleanJson(value: unknown): unknown {
    const { origin } = this.run.options;
    const name = String(this.path.findLast((key) => typeof key === 'string'));
    return this.import(false, origin ? origin.clean(value, name) : value, value);
  }

  readAsType(text: string): unknown {
    const { place } = this;
    const { node } = place;
    const value = Preparing.other(this.run, place, text);
    if (typeof value !== 'string') return value;
    if (node.is('array')) return value === '{}' ? {} : value === '' || value === '[]' ? [] : value.split(',');

    const rule = node.steps.find(({ rule }) => rule.cast)?.rule;
    if (!rule || node.cast === keepText) return text;
    // A cast takes only what passed, and a strict rule passes no text, so the literal is tried first.
    const literal = value === 'true' || value === 'false' ? value === 'true' : (shortNumberOf(value) ?? value);
    const passing = [literal, rule.fromForm?.(value) ?? value].find((each) => rule.check?.(each, place));
    const cast = passing === undefined ? undefined : rule.cast?.(passing, this.settings);
    return typeof cast === 'number' || typeof cast === 'boolean' ? cast : text;
  }

  /** Notes where a value came from, for the nodes at and below it that reshape a form's text or undo cleaning. */
  private import(isFormText: boolean, cleaned: unknown, sent: unknown): unknown {
    const { run } = this;
    if (this.isForOther) return cleaned;
    run.imports ??= new PathMap();
    run.imports.set(this.path, { isFormText, cleaned, sent });
    if (cleaned !== sent) run.work |= RESTORE_TEXT;
    return cleaned;
  }
}
