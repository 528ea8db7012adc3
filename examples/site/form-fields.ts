import type { FlashLocals, MessageBag } from '@formrequest/express';
import { type Html, html } from './html.js';

/** Renders the fields of one form, with its errors and old input. */
export class FormFields {
  readonly #id: string;
  readonly #errors: MessageBag;
  readonly #old: FlashLocals['old'];

  constructor(id: string, errors: MessageBag, old: FlashLocals['old']) {
    this.#id = id;
    this.#errors = errors;
    // All forms share the old input, and it belongs to the one that failed.
    this.#old = errors.any() ? old : (_key, fallback) => fallback;
  }

  /** The error that belongs to no field, if there is one. */
  formError(): Html | false {
    const message = this.#errors.first('form');
    return message !== '' && html`<p class="refused" role="alert" tabindex="-1" autofocus>${message}</p>`;
  }

  /** A labelled input. */
  input(name: string, label: string, attributes: Html): Html {
    return html`<div class="field">
      <label for="${this.#id}-${name}">${label}</label>
      <input id="${this.#id}-${name}" value="${this.#old(name)}" required ${attributes} ${this.#state(name)}>
      ${this.#error(name)}
    </div>`;
  }

  /** A group of radio buttons, the first one chosen. */
  choice(name: string, label: string, options: Readonly<Record<string, string>>): Html {
    const chosen = this.#old(name, Object.keys(options)[0]);
    const buttons = Object.entries(options).map(
      ([value, text], index) =>
        html`<label><input type="radio" name="${name}" value="${value}" ${value === chosen && 'checked'}
          ${index === 0 && this.#focus(name)}>${text}</label>`,
    );
    return html`<fieldset class="field" aria-describedby="${this.#id}-${name}-error">
      <legend>${label}</legend>
      <div class="choices">${buttons}</div>
      ${this.#error(name)}
    </fieldset>`;
  }

  /** A box that must be ticked. */
  checkbox(name: string, label: string): Html {
    return html`<div class="field">
      <label class="tick">
        <input type="checkbox" required ${this.#old(name) === 'on' && 'checked'} ${this.#state(name)}>${label}
      </label>
      ${this.#error(name)}
    </div>`;
  }

  #state(name: string): Html {
    return html`name="${name}" aria-describedby="${this.#id}-${name}-error"
      aria-invalid="${String(this.#errors.has(name))}" ${this.#focus(name)}`;
  }

  #focus(name: string): string | false {
    return this.#errors.keys()[0] === name && 'autofocus';
  }

  #error(name: string): Html {
    return html`<p class="error" id="${this.#id}-${name}-error" aria-live="polite">${this.#errors.first(name)}</p>`;
  }
}
