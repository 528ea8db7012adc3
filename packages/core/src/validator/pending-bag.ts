import { MessageBag } from '../messages/message-bag.js';

/** What fills a bag when it is first read. */
export interface ErrorSupplier {
  settleErrors(): void;
}

/** A validator's errors. Reading them runs the rules and adding to them does not, so errors can be added beforehand. */
export class PendingBag extends MessageBag {
  readonly #supplier: ErrorSupplier;

  constructor(supplier: ErrorSupplier) {
    super();
    this.#supplier = supplier;
  }

  /** Whether a bag has any message yet. It is static, so that users' bags do not show it. */
  static hasAny(bag: PendingBag): boolean {
    return bag.#soFar().size > 0;
  }

  protected override read(): Map<string, string[]> {
    this.#supplier.settleErrors();
    return this.#soFar();
  }

  #soFar(): Map<string, string[]> {
    return super.read();
  }
}
