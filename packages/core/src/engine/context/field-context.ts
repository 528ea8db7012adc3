import type { FieldOutline, Placeholders, PrepareContext, RuleContext } from '../../rules/definition.js';
import type { Source } from '../../rules/input-origin.js';
import type { FieldRules, Rules, RunningValidator } from '../../rules/rule-set.js';
import type { Settings } from '../../rules/settings.js';
import { type DataMap, isContainer, type Key } from '../../values/containers.js';
import { shortNumberOf } from '../../values/decimal.js';
import { fillWildcards, nameOf, type Path, type Pattern, readPath } from '../../values/path.js';
import { PathMap } from '../../values/path-map.js';
import { warnOnce } from '../../values/warn-once.js';
import { Field } from '../plan/field.js';
import { keyAt } from '../plan/field-key.js';
import { type ReadLog, startsAlike } from './read-log.js';
import { fieldAt, holdsFormText, type RunState } from './run-state.js';

/** Text up to this length is quicker to examine again than to look up. */
const SHORT_TEXT = 64;

const EVERYTHING: Pattern = [];

/** One place in the data while its rules run. The fast path has one, which it moves from place to place. */
export class FieldContext implements RuleContext {
  readonly state: RunState;
  field: Field;
  keys: readonly Key[];
  value: unknown;
  /** The plain object that holds the value, where the fast path knows it. Siblings are then read straight from it. */
  private parent: unknown = undefined;
  /** Whether a rule has looked at anything but its own value. */
  hasReadOthers = false;
  readonly log: ReadLog | undefined;

  constructor(state: RunState, field: Field, keys: readonly Key[], value: unknown, log?: ReadLog) {
    this.log = log;
    this.state = state;
    this.field = field;
    this.keys = keys;
    this.value = value;
  }

  /** The context of a place that has no field of its own, to give an error there. */
  static at(state: RunState, path: Pattern): FieldContext {
    const field = Field.build(keyAt(path), '', state.options.engine.plans.registry);
    return new FieldContext(state, field, [], readPath(state.data, path));
  }

  moveTo(field: Field, keys: readonly Key[], value: unknown, parent?: unknown): void {
    this.field = field;
    this.keys = keys;
    this.value = value;
    this.parent = parent;
  }

  /** Where it is. Wildcards remain only where there is no data. */
  get path(): Path {
    return fillWildcards(this.field.pattern, this.keys) as Path;
  }

  get attribute(): string {
    const { attribute, pattern } = this.field.key;
    return this.keys.length === 0 ? attribute : nameOf(pattern, this.keys);
  }

  get data(): DataMap {
    this.noteRead(EVERYTHING, EVERYTHING);
    return this.state.data;
  }

  get settings(): Settings {
    return this.state.settings;
  }

  get user(): unknown {
    return this.state.options.user;
  }

  get validator(): RunningValidator {
    this.noteRead(EVERYTHING, EVERYTHING);
    return this.state.options.validator;
  }

  read(other: Pattern): unknown {
    const own = this.field.pattern;
    this.noteRead(other, own);
    const parent = this.parent as DataMap | undefined;
    const key = other[own.length - 1];
    const isSibling = parent !== undefined && other.length === own.length && startsAlike(other, own, own.length - 1);
    if (!isSibling || typeof key !== 'string') return readPath(this.state.data, other, this.keys);
    return Object.hasOwn(parent, key) ? parent[key] : undefined;
  }

  derive<Result>(other: Pattern, compute: (value: unknown) => Result): Result {
    const value = this.read(other);
    const isLong = typeof value === 'string' ? value.length > SHORT_TEXT : isContainer(value);
    return isLong ? this.deriveOnce(value, compute) : compute(value);
  }

  once<Result>(compute: (data: unknown) => Result, reads?: readonly Pattern[]): Result {
    if (reads) for (const other of reads) this.noteRead(other, EVERYTHING);
    else this.noteRead(EVERYTHING, EVERYTHING);
    this.state.memory ??= new Map();
    return remembered(this.state.memory, compute, compute, this.state.data);
  }

  outlineOf(other: Pattern): FieldOutline | undefined {
    this.hasReadOthers = true;
    this.log?.noteRules(other);
    return fieldAt(this.state, fillWildcards(other, this.keys));
  }

  prepare(value: unknown): unknown {
    return this.field.prepares ? PreparingContext.tryOn(this, value) : value;
  }

  attempt(rules: FieldRules | Rules): boolean | Promise<boolean> {
    return this.state.subValidate(this.state, this.path, this.value, rules);
  }

  private noteRead(other: Pattern, own: Pattern): void {
    this.hasReadOthers = true;
    this.log?.noteValue(other, own);
  }

  private deriveOnce<Result>(value: unknown, compute: (value: unknown) => Result): Result {
    this.state.memory ??= new Map();
    const results = remembered(this.state.memory, compute, () => new Map<unknown, unknown>(), undefined);
    return remembered(results, value, compute, value);
  }
}

function remembered<Result>(
  memory: Map<unknown, unknown>,
  key: unknown,
  compute: (input: unknown) => Result,
  input: unknown,
): Result {
  const known = memory.get(key);
  if (known !== undefined || memory.has(key)) return known as Result;
  const result = compute(input);
  memory.set(key, result);
  return result;
}

/** One place in the data while its value is prepared. */
export class PreparingContext extends FieldContext implements PrepareContext {
  /** Whether the value is not the place's own, such as that of its confirmation. Nothing is then read or recorded. */
  isTrial = false;
  private hasFailed = false;

  /** A value after a place's preparing steps, on trial. */
  static tryOn({ state, field, keys }: FieldContext, value: unknown): unknown {
    const context = new PreparingContext(state, field, keys, value);
    context.isTrial = true;
    return context.runSteps(field, keys, value);
  }

  /** A step's result. Where the step failed, the value stays as it was, for the error to stand on. */
  keepIfFailed(result: unknown): unknown {
    if (!this.hasFailed) return result;
    this.hasFailed = false;
    return this.value;
  }

  /** A value after a field's preparing steps. */
  runSteps(field: Field, keys: readonly Key[], value: unknown): unknown {
    let prepared = value;
    for (const { prepare } of field.prepares ? field.preparingSteps : []) {
      this.moveTo(field, keys, prepared);
      prepared = this.keepIfFailed(prepare?.(prepared, this));
    }
    if (field.hasSource && !this.isTrial) this.state.options.origin?.assign(this.path, prepared);
    return prepared;
  }

  get isFormText(): boolean {
    return holdsFormText(this.state, this.field.pattern, this.keys);
  }

  remember<Result>(compute: () => Result): Result {
    this.state.remembered ??= new Map();
    const results = remembered(this.state.remembered, compute, () => new PathMap<[Result]>(), undefined);
    const known = results.get(this.path) ?? [compute()];
    results.set(this.path, known);
    return known[0];
  }

  fail(key: string, placeholders?: Placeholders): void {
    this.hasFailed = true;
    if (this.isTrial) return;
    this.state.preparationErrors ??= new PathMap();
    this.state.preparationErrors.set(this.path, { key, placeholders });
  }

  readSource(source: Source, name: string | undefined): unknown {
    const { origin } = this.state.options;
    if (this.isTrial) return this.value;
    if (!origin) {
      const field = this.field.key.name;
      warnOnce(
        `The rule "from" on the field "${field}" needs a form request. A bare validator reads its own data there.`,
      );
      return this.value;
    }
    const { path } = this;
    const isNested = source === 'body' || source === 'query';
    const [first, ...rest] = name === undefined ? path.slice(isNested ? 0 : -1) : isNested ? name.split('.') : [name];
    this.setFormText(origin.isFormText(String(first), source));
    return readPath(origin.read(source, String(first)), rest);
  }

  cleanJson(value: unknown): unknown {
    if (!this.isTrial) this.setFormText(false);
    const { origin } = this.state.options;
    return origin ? origin.clean(value, String(this.path.findLast((key) => typeof key === 'string'))) : value;
  }

  readAsType(text: string): unknown {
    if (this.isTrial) return text;
    const { field } = this;
    const value = PreparingContext.tryOn(this, text);
    if (typeof value !== 'string') return value;
    if (field.is('array')) return value === '{}' ? {} : value === '' || value === '[]' ? [] : value.split(',');

    const rules = field.namedSteps.map(({ rule }) => rule);
    const typeRule = rules.find(({ cast }) => cast);
    if (!typeRule || rules.some(({ keepsText }) => keepsText)) return text;
    // A cast takes only what passed, and a strict rule passes no text, so the literal is tried first.
    const literal = value === 'true' || value === 'false' ? value === 'true' : (shortNumberOf(value) ?? value);
    const passing = [literal, typeRule.fromForm?.(value) ?? value].find((each) => typeRule.check?.(each, this));
    const cast = passing === undefined ? undefined : typeRule.cast?.(passing, this.settings);
    return typeof cast === 'number' || typeof cast === 'boolean' ? cast : text;
  }

  private setFormText(isText: boolean): void {
    this.state.formText ??= new PathMap();
    this.state.formText.set(this.path, isText);
  }
}
