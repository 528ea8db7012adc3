/** How many milliseconds a look-up may take, unless its service was given another time-out. */
export const DEFAULT_TIMEOUT = 5000;

/** The time-outs of the built-in services. */
export const timeouts: WeakMap<object, number> = new WeakMap();

/** Timers may fire a little early. */
const TIMER_SLACK = 0.9;

/**
 * The look-ups of one validation at one service. A client chooses how long a list is, so each question is asked once,
 * only some at a time, and a list asks nothing new after a time-out.
 */
export class Lookups<Answer> {
  readonly #concurrency: number;
  readonly #answers = new Map<string, Answer>();
  #hasTimedOut = false;

  constructor(concurrency: number) {
    this.#concurrency = concurrency;
  }

  /**
   * The answers so far, by question, once these are among them. Those that a time-out cut off are missing.
   * A field outside any list always asks, since one dead host says nothing about another field's.
   */
  async ask(
    questions: readonly string[],
    { service, isList }: { readonly service: object; readonly isList: boolean },
    lookUp: (question: string) => Promise<Answer>,
  ): Promise<ReadonlyMap<string, Answer>> {
    const timeout = (timeouts.get(service) ?? DEFAULT_TIMEOUT) * TIMER_SLACK;
    const open = [...new Set(questions)].filter((question) => !this.#answers.has(question)).reverse();
    const work = async (): Promise<void> => {
      while (open.length > 0 && !(isList && this.#hasTimedOut)) {
        const question = open.pop() as string;
        const start = performance.now();
        this.#answers.set(question, await lookUp(question));
        if (isList && performance.now() - start >= timeout) this.#hasTimedOut = true;
      }
    };
    try {
      await Promise.all(Array.from({ length: Math.min(open.length, this.#concurrency) }, work));
    } finally {
      // After an error, the look-ups that are still under way start no others.
      open.length = 0;
    }
    return this.#answers;
  }
}
