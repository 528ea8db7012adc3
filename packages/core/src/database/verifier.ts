/** Answers `exists` and `unique`. `sqlPresence()` and `knexPresence()` make one; for another store, write your own. */
export interface PresenceVerifier {
  /** For each of the look-up's values, in their order, whether a row has it. It throws where it cannot tell. */
  exists(lookup: PresenceLookup): readonly boolean[] | Promise<readonly boolean[]>;
}

/** One verifier, or several by the names that rules give them: `exists:reports.invoices`. */
export type Presence = PresenceVerifier | { readonly [connection: string]: PresenceVerifier };

/** What one rule asks about the values of one field, up to 9,000 at a time. */
export interface PresenceLookup {
  /** The table as the rule names it, with its schema if it has one and without its connection. */
  readonly table: string;
  /** The Mongoose model, where the rule was given one. It may belong to any connection. */
  readonly model?: object | undefined;
  /** The column in which to look. */
  readonly column: string;
  /** One value or more, of any type whatever the column's. `null` asks for a row in which the column is null. */
  readonly values: readonly (PresenceValue | null)[];
  /** Whether the values match in any case. */
  readonly ignoreCase?: true | undefined;
  /** What else must hold for a row to count. */
  readonly conditions: readonly PresenceCondition[];
  /** For `unique`: a row with `ids[i]` in that column does not count for `values[i]`. */
  readonly ignore?: { readonly column: string; readonly ids: readonly (PresenceValue | undefined)[] } | undefined;
}

/** A look-up with the members that only core's own verifiers read. */
export interface FullLookup extends PresenceLookup {
  /** For `values[i]`, a row counts only if it has the pair's `values[i]` in the pair's column. See `takesPairs`. */
  readonly pairs?: readonly { readonly column: string; readonly values: readonly PresenceValue[] }[];
  /** Those of the conditions that would switch `unique` off if their column could hold none of their values. */
  readonly vital?: readonly PresenceCondition[];
}

/** A verifier of core's own. It is given `pairs`, so that values with unlike conditions can share a query. */
export interface FullVerifier extends PresenceVerifier {
  readonly takesPairs: true;
}

/** A single value that a store could hold. */
export type PresenceValue = string | number | bigint | boolean | Date | Uint8Array;

/** A test of a row. As in SQL, a column that is null meets only `null`. */
export type PresenceCondition =
  | { readonly operator: 'in' | 'not in'; readonly column: string; readonly values: readonly PresenceValue[] }
  | { readonly operator: '<' | '<=' | '>' | '>='; readonly column: string; readonly value: PresenceValue }
  /** With `falseIsNull`, false and 0 count as null: the column marks deleted rows, and may be a flag. */
  | { readonly operator: 'null' | 'not null'; readonly column: string; readonly falseIsNull?: true }
  /** All the conditions of at least one group hold. */
  | { readonly operator: 'or'; readonly groups: readonly (readonly PresenceCondition[])[] };
