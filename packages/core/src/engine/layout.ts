import type { Entry, Field } from './field.js';
import { generateSurvey, type Survey } from './generate.js';
import { type Branch, buildTree, hasSharedPlace } from './tree.js';

/** Beyond this many fields, V8 would not optimise the generated function. */
const MAX_GENERATED_FIELDS = 300;

/** The part of a plan that stays the same when closures and parameters change. */
export class Layout {
  readonly tree: Branch;
  /** The entries' indexes in Laravel's order: fields with wildcards run after the others. */
  readonly order: readonly number[];
  /** Whether each place in the data takes its rules from one entry, whatever the data. */
  readonly isRegular: boolean;
  /** How deep the deepest field lies. */
  readonly depth: number;
  readonly #templates: readonly (Field | undefined)[];
  #uses = 0;
  #survey: Survey | undefined = undefined;

  /** `templates` holds, for each entry, what is the same in every run. Those checks are written into the survey. */
  constructor(entries: readonly Entry[], templates: readonly (Field | undefined)[]) {
    const indexes = entries.map((_, index) => index);
    const hasWildcard = (index: number): boolean => (entries[index] as Entry).field.hasWildcard;
    this.tree = buildTree(entries);
    this.order = [...indexes.filter((index) => !hasWildcard(index)), ...indexes.filter(hasWildcard)];
    this.isRegular = !hasSharedPlace(this.tree) && !entries.some(({ field }) => field.isPerItem);
    this.#templates = templates;
    this.depth = entries.reduce((depth, { field }) => Math.max(depth, field.pattern.length), 0);
  }

  /** The generated traversal. Generating takes longer than many runs, so rules that are used once do without. */
  survey(): Survey | undefined {
    if (this.#uses < 2 && ++this.#uses === 2 && this.isRegular && this.order.length <= MAX_GENERATED_FIELDS) {
      this.#survey = generateSurvey(this.tree, this.#templates);
    }
    return this.#survey;
  }
}
