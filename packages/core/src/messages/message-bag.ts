import { matchesGlob } from '../values/glob.js';
import { type NestedMessages, nestMessages } from './nested.js';

/** Fields and their messages, as plain data. */
export type MessageMap = Readonly<Record<string, string | readonly string[]>>;

const HTML_ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/**
 * Error messages by field, in the order in which they came. A field to read may hold `*`.
 * A `format` such as `'<li>:message</li>'` is HTML: the `:message` and `:key` that go into it are escaped.
 */
export class MessageBag {
  readonly #messages = new Map<string, string[]>();

  constructor(messages?: MessageMap | MessageBag) {
    if (messages) this.merge(messages);
  }

  /** Adds a message, unless the field already has it. */
  add(field: string, message: string): this {
    const messages = this.#messages.get(field);
    if (!messages) this.#messages.set(field, [message]);
    else if (!messages.includes(message)) messages.push(message);
    return this;
  }

  /** Adds a message where a condition holds. */
  addIf(condition: boolean, field: string, message: string): this {
    return condition ? this.add(field, message) : this;
  }

  /** Adds all the messages of another bag or of plain data. */
  merge(other: MessageMap | MessageBag): this {
    for (const [field, messages] of other instanceof MessageBag ? other.read() : Object.entries(other)) {
      for (const message of [messages].flat()) this.add(field, message);
    }
    return this;
  }

  /** Removes a field's messages. */
  forget(field: string): this {
    this.read().delete(field);
    return this;
  }

  /** The fields that have messages. */
  keys(): string[] {
    return [...this.read().keys()];
  }

  /** Whether every one of the fields has a message; without a field, whether any has. */
  has(fields?: string | readonly string[]): boolean {
    if (fields === undefined) return this.any();
    if (typeof fields === 'string') return this.#fieldsFor(fields).length > 0;
    return this.any() && fields.every((field) => this.has(field));
  }

  /** Whether at least one of the fields has a message. */
  hasAny(...fields: (string | readonly string[])[]): boolean {
    return fields.flat().some((field) => this.has(field));
  }

  /** Whether none of the fields has a message. */
  missing(...fields: (string | readonly string[])[]): boolean {
    return !this.hasAny(...fields);
  }

  /** The first message of a field, or of the whole bag; `''` where there is none. */
  first(field?: string | null, format?: string): string {
    const key = typeof field === 'string' ? this.#fieldsFor(field)[0] : this.read().keys().next().value;
    return key === undefined ? '' : (this.#formatted(key, format)[0] as string);
  }

  /** A field's messages. With a `*` in the field, as in Laravel, the messages of each field that matches. */
  get(field: `${string}*${string}`, format?: string): Record<string, string[]>;
  get(field: string, format?: string): string[];
  get(field: string, format?: string): string[] | Record<string, string[]> {
    if (!field.includes('*') || this.read().has(field)) return this.#formatted(field, format);
    return Object.fromEntries(this.#fieldsFor(field).map((key) => [key, this.#formatted(key, format)]));
  }

  /** Every message. */
  all(format?: string): string[] {
    return this.keys().flatMap((field) => this.#formatted(field, format));
  }

  /** Every message, each text once. */
  unique(format?: string): string[] {
    return [...new Set(this.all(format))];
  }

  /** How many messages there are. */
  count(): number {
    let count = 0;
    for (const messages of this.read().values()) count += messages.length;
    return count;
  }

  /** Whether there is any message. */
  any(): boolean {
    return this.read().size > 0;
  }

  /** Whether there is no message. */
  isEmpty(): boolean {
    return !this.any();
  }

  /** Whether there is any message. */
  isNotEmpty(): boolean {
    return this.any();
  }

  /** A copy as `{ field: [messages] }`. */
  messages(): Record<string, string[]> {
    const plain: Record<string, string[]> = {};
    // Unlike `for…of`, this makes no pair for each entry.
    this.read().forEach((messages, field) => {
      const copy = messages.length === 1 ? [messages[0] as string] : messages.slice();
      if (field !== '__proto__') plain[field] = copy;
      else Object.defineProperty(plain, field, { value: copy, enumerable: true, writable: true });
    });
    return plain;
  }

  /** A copy as `{ field: [messages] }`, which is also what `JSON.stringify` writes. */
  toJSON(): Record<string, string[]> {
    return this.messages();
  }

  /**
   * The messages in the shape of the data: `{ items: { 0: { sku: ['…'] } } }`. Where a field has messages and so have
   * its children, its own stand under `_errors`.
   */
  toNested(): NestedMessages {
    return nestMessages(this.read());
  }

  /** Shows the messages in `console.log`. */
  [Symbol.for('nodejs.util.inspect.custom')](): Record<string, string[]> {
    return this.messages();
  }

  /** Every read goes through here, so that a validator's bag can run the rules first. */
  protected read(): Map<string, string[]> {
    return this.#messages;
  }

  #fieldsFor(field: string): string[] {
    if (this.read().has(field)) return [field];
    return field.includes('*') ? this.keys().filter((key) => matchesGlob(field, key)) : [];
  }

  #formatted(field: string, format: string | undefined): string[] {
    const messages = this.read().get(field) ?? [];
    if (format === undefined) return messages.slice();
    return messages.map((message) =>
      format.replace(/:message|:key/g, (placeholder) => escapeHtml(placeholder === ':key' ? field : message)),
    );
  }
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => HTML_ENTITIES[character] as string);
}
