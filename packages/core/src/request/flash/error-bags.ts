import { MessageBag } from '../../messages/message-bag.js';
import { DEFAULT_BAG, type FlashData } from './flash-data.js';

/** The `errors` of a view: the default bag's messages, and the way to the named bags. */
export class ErrorBags extends MessageBag {
  readonly #bags: FlashData['errors'];

  constructor(bags: FlashData['errors']) {
    super(bags[DEFAULT_BAG]);
    this.#bags = bags;
  }

  /** Whether errors were flashed into a bag. */
  hasBag(name: string): boolean {
    return Object.hasOwn(this.#bags, name);
  }

  /** A named bag; an empty one where nothing was flashed into it. */
  getBag(name: string): MessageBag {
    if (name === DEFAULT_BAG) return this;
    return new MessageBag(this.hasBag(name) ? this.#bags[name] : undefined);
  }

  /** Inertia's `props.errors`: each field's first message, nested under the bag's name where it has one. */
  toInertia(): Record<string, string | Record<string, string>> {
    const entries = Object.entries(this.#bags).flatMap(
      ([name, errors]): [string, string | Record<string, string>][] => {
        const firsts = Object.entries(errors).map(([field, [first = '']]): [string, string] => [field, first]);
        return name === DEFAULT_BAG ? firsts : [[name, Object.fromEntries(firsts)]];
      },
    );
    return Object.fromEntries(entries);
  }
}
