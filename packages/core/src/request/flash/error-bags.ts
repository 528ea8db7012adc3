import { MessageBag } from '../../messages/message-bag.js';
import { DEFAULT_BAG, type FlashData } from './flash-data.js';

type InertiaErrors<Messages> = Record<string, Messages | Record<string, Messages>>;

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
  toInertia(): InertiaErrors<string>;
  /** With `all: true`, each field has the list of all its messages. */
  toInertia(options: { readonly all: true }): InertiaErrors<string[]>;
  toInertia(options?: { readonly all?: boolean }): InertiaErrors<string | string[]>;
  toInertia(options?: { readonly all?: boolean }): InertiaErrors<string | string[]> {
    const entries = Object.entries(this.#bags).flatMap(([name, errors]) => {
      const fields = Object.entries(errors).map(([field, messages]) => [
        field,
        options?.all ? [...messages] : (messages[0] ?? ''),
      ]);
      return name === DEFAULT_BAG ? fields : [[name, Object.fromEntries(fields)]];
    });
    return Object.fromEntries(entries);
  }
}
