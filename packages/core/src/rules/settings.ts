import type { Presence } from '../database/verifier.js';
import type { BreachedPasswords } from '../services/breached-passwords.js';
import type { DnsService } from '../services/dns.js';

/** What rules may ask of the factory. */
export interface Settings {
  /** The IANA zone in which dates without one are read. */
  readonly timezone: string;
  /** The present moment. */
  readonly now: () => Date;
  /** The bounds on input. */
  readonly limits: Limits;
  /** Answers `active_url` and `email:dns`. The default is `nodeDns()`. */
  readonly dns?: DnsService;
  /** Answers `Password.uncompromised()`. The default is `pwnedPasswords()`. */
  readonly breachedPasswords?: BreachedPasswords;
  /** Answers `current_password`: whether this is the signed-in user's password. `guard` is the rule's parameter. */
  currentPassword?(user: unknown, password: string, guard: string | undefined): boolean | Promise<boolean>;
  /** Answers `Rule.can()`: whether the signed-in user has an ability. The field's value is the last subject. */
  gate?(user: unknown, ability: string, ...subjects: unknown[]): boolean | Promise<boolean>;
  /** What answers `exists` and `unique`: one verifier, or several by connection name. */
  readonly presence?: Presence | undefined;
}

/** Bounds that keep the cost of bad input in proportion to its size. */
export interface Limits {
  /** How deeply input may nest. The default is 64. */
  readonly depth: number;
  /** How many fields wildcards, trees, conditions and defaults may stand for. The default is 250,000. */
  readonly fields: number;
  /** How many messages are collected before the run stops. The default is 1,000; very long keys use them up sooner. */
  readonly messages: number;
  /** How many characters of input a message repeats. The default is 100. */
  readonly echo: number;
}

/** The limits of a factory that sets none. */
export const DEFAULT_LIMITS: Limits = { depth: 64, fields: 250_000, messages: 1000, echo: 100 };
