import type { Work } from '../engine/run/turns.js';
import { begin, validate } from '../engine/run/validate.js';
import type { Engine, RunOptions } from '../engine/walk/options.js';
import { Run } from '../engine/walk/run.js';
import type { Issue } from '../messages/issue.js';
import type { MessageBag } from '../messages/message-bag.js';
import { fixRules } from '../rules/builders/fix.js';
import type { FieldRules, Rules, RunningValidator } from '../rules/rule-set.js';
import { accepts, acceptsAsync } from '../validator/accepts.js';
import type { DataMap } from '../values/containers.js';
import { type Path, readName } from '../values/path.js';
import { LEFT_TO_SERVER } from './server-rules.js';

/** A message, and the keys that lead to its field. */
export interface FormIssue {
  readonly message: string;
  readonly path: Path;
}

class FormRun extends Run {
  override report(issue: Issue, isByHand: boolean): void {
    if (issue.rule !== LEFT_TO_SERVER) super.report(issue, isByHand);
  }
}

/** One run of a form's rules. It has only what a custom rule may ask of a validator. */
export class FormValidator implements RunningValidator {
  readonly #run: Run;

  constructor(engine: Engine, data: unknown, options: Partial<RunOptions>) {
    this.#run = Object.assign(new FormRun(this, engine, data), options);
  }

  /** Runs the rules, and gives the issues in the order of a 422's errors. */
  *run(rules: Rules): Work<FormIssue[]> {
    yield* validate(begin(this.#run, fixRules(rules, '', this.getData()))) ?? [];
    const { bag, issues = [] } = this.#run;
    const paths = new Map(issues.map(({ field, path }) => [field, path]));
    return bag
      .keys()
      .flatMap((field) =>
        bag.get(field).map((message) => ({ message, path: [...(paths.get(field) ?? field.split('.'))] })),
      );
  }

  getData(): DataMap {
    return this.#run.currentData() as DataMap;
  }

  getValue(path: string): unknown {
    return readName(this.getData(), path);
  }

  errors(): MessageBag {
    return this.#run.bag;
  }

  translate(key: string, placeholders?: Readonly<Record<string, string | number>>): string {
    return this.#run.engine.translator.language().translate(key, placeholders);
  }

  accepts(value: unknown, rules: FieldRules | Rules): boolean {
    return accepts(this.#run, value, rules);
  }

  acceptsAsync(value: unknown, rules: FieldRules | Rules): Promise<boolean> {
    return acceptsAsync(this.#run, value, rules);
  }
}
