import {
  type FieldRules,
  type PresenceVerifier,
  type Rules,
  type SqlPresenceOptions,
  sqlPresence,
  ValidatorFactory,
} from '@formrequest/core';

/** A way to reach one database. All its statements go through one connection. */
export interface Driver extends SqlPresenceOptions {
  /** The verifier under test, where that is not `sqlPresence()`. It reports each statement that it sends. */
  verifier?(record: (sql: string) => void): PresenceVerifier;
  /** Runs a statement that gives no rows, where `query` cannot. */
  setUp?(sql: string): unknown;
  /** Whether the server is MySQL itself, which lacks some of MariaDB's types. */
  readonly isMysql?: boolean;
  /** Names in which the driver sees a placeholder, quoted or not. */
  readonly misreadNames?: readonly string[];
}

/** A driver as the suite uses it. */
export class Session {
  /** The statements that validation has sent. */
  readonly sent: string[] = [];
  readonly #driver: Driver;
  #factory = new ValidatorFactory();

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  get dialect(): Driver['dialect'] {
    return this.#driver.dialect;
  }

  /** Starts again with a verifier that knows nothing. */
  reset(): void {
    const record = (sql: string): void => void this.sent.push(sql);
    const query = (sql: string, parameters: unknown[]): unknown => {
      record(sql);
      return this.#driver.query(sql, parameters);
    };
    this.sent.length = 0;
    const presence = this.#driver.verifier?.(record) ?? sqlPresence({ dialect: this.dialect, query });
    this.#factory = new ValidatorFactory({ presence });
  }

  /** Runs statements of the test's own. */
  async run(...statements: string[]): Promise<void> {
    for (const sql of statements) await (this.#driver.setUp ?? this.#driver.query)(sql, []);
  }

  /** Makes a table anew and fills it. */
  async table(name: string, columns: string, ...rows: string[]): Promise<void> {
    await this.run(`drop table if exists ${name}`, `create table ${name} (${columns})`);
    if (rows.length > 0) await this.run(`insert into ${name} values (${rows.join('), (')})`);
  }

  /** The fields that fail. */
  async failures(data: Record<string, unknown>, rules: Rules): Promise<string[]> {
    return (await this.#factory.make(data, rules).run()).errors().keys();
  }

  /** Whether one value passes. */
  async passes(value: unknown, rules: FieldRules): Promise<boolean> {
    return (await this.failures({ field: value }, { field: rules })).length === 0;
  }

  /** Those of the values that pass, when all are looked up together. */
  async passing(values: readonly unknown[], rules: FieldRules): Promise<unknown[]> {
    const failed = new Set(await this.failures({ values }, { 'values.*': rules }));
    return values.filter((_, index) => !failed.has(`values.${index}`));
  }
}

/** The whole numbers from 1 up to a count. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}
