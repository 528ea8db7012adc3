import { nextPipe } from './rule-text.js';

/** A pipe string with gaps for the parameters of some of its rules, such as `string|max:…|in:…`. */
export class PipedText {
  /** What stands before, between and after the gaps. */
  readonly #pieces: string[] = [''];

  /** A gap follows each rule whose index is in `open`. */
  constructor(rules: readonly string[], open: readonly number[]) {
    for (const [index, rule] of rules.entries()) {
      this.#pieces.push(`${this.#pieces.pop()}${index > 0 ? '|' : ''}${rule}`);
      if (open.includes(index)) this.#pieces.push('');
    }
  }

  /** What a text has in the gaps, if it is otherwise the same. */
  read(text: string): string[] | undefined {
    const pieces = this.#pieces;
    const found = new Array<string>(pieces.length - 1);
    for (let index = 0, start = 0; ; index++) {
      const piece = pieces[index] as string;
      // On Node 20 this takes a third of the time of `startsWith`.
      if (piece !== '' && text.indexOf(piece, start) !== start) return undefined;
      start += piece.length;
      if (index === found.length) return start === text.length ? found : undefined;
      const end = nextPipe(text, start);
      found[index] = text.slice(start, end);
      start = end;
    }
  }
}
