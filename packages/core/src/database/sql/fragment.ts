import type { Literal } from '../literals/literal.js';
import type { PresenceValue } from '../verifier.js';

/** A piece of SQL: text, and the values that are bound between it. */
export type Sql = readonly (string | { readonly bound: PresenceValue })[];

/** Puts fragments into SQL text. It takes no strings, so a value gets in only through `bind`. */
export function sql(texts: TemplateStringsArray, ...fragments: Sql[]): Sql {
  return texts.flatMap((text, index) => [text.replace(/\n\s*/g, ' '), ...(fragments[index] ?? [])]);
}

/** A value that travels as a parameter. */
export function bind(value: PresenceValue): Sql {
  return [{ bound: value }];
}

/** Text that is SQL already. It must never come from the input. */
export function verbatim(text: string | number): Sql {
  return [String(text)];
}

/** A name between quotation marks. */
export function quoted(name: string, mark: string): Sql {
  return [mark + name.replaceAll(mark, mark + mark) + mark];
}

/** Fragments with a separator between them. */
export function join(fragments: readonly Sql[], separator: string): Sql {
  return fragments.flatMap((fragment, index) => (index > 0 ? [separator, ...fragment] : fragment));
}

/** The bound values of a fragment, in order. */
export function parametersOf(fragment: Sql): PresenceValue[] {
  return fragment.filter((part) => typeof part !== 'string').map((part) => part.bound);
}

/** Rows as standard SQL writes them: `values (1, 2), (3, 4)`. */
export function valuesList(rows: readonly (readonly Sql[])[]): Sql {
  const cells = rows.map((row) => join(row, ', '));
  return sql`values (${join(cells, '), (')})`;
}

/** Makes operands: a value's literal is bound, and `convert` turns it into the column's type. */
export function fromLiteral(literal: Literal, convert: (text: Sql) => Sql): (value: unknown) => Sql | undefined {
  return (value) => {
    const text = literal(value);
    return text === undefined ? undefined : convert(bind(text));
  };
}
