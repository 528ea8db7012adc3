import { MessageBag } from './message-bag.js';

/** What fills a bag when it is first read. */
export interface ErrorSupplier {
  settleErrors(): void;
}

/** A validator's errors. Reading them runs the rules and adding to them does not, so errors can be added beforehand. */
export class PendingBag extends MessageBag {
  readonly #supplier: ErrorSupplier;
  #addedByHand: Set<string> | undefined = undefined;

  constructor(supplier: ErrorSupplier) {
    super();
    this.#supplier = supplier;
  }

  // The next three are static, so that users' bags do not show them.

  /** Adds the message of a rule that failed on its own field. */
  static report(bag: PendingBag, field: string, message: string): void {
    MessageBag.prototype.add.call(bag, field, message);
  }

  /** The fields that got a message in any other way. */
  static addedByHand(bag: PendingBag): ReadonlySet<string> | undefined {
    return bag.#addedByHand;
  }

  /** Whether a bag has any message yet. */
  static hasAny(bag: PendingBag): boolean {
    return bag.#soFar().size > 0;
  }

  override add(field: string, message: string): this {
    this.#addedByHand ??= new Set();
    this.#addedByHand.add(field);
    return super.add(field, message);
  }

  protected override read(): Map<string, string[]> {
    this.#supplier.settleErrors();
    return this.#soFar();
  }

  #soFar(): Map<string, string[]> {
    return super.read();
  }
}
