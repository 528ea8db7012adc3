/** What rules may ask of the factory. */
export interface Settings {
  /** The IANA zone in which dates without one are read. */
  readonly timezone: string;
  /** The present moment. */
  readonly now: () => Date;
  /** The bounds on input. */
  readonly limits: Limits;
}

/** Bounds that keep the cost of bad input in proportion to its size. */
export interface Limits {
  /** How deeply input may nest. The default is 64. */
  readonly depth: number;
  /** How many fields wildcards may stand for. The default is 1,000,000. */
  readonly fields: number;
  /** How many messages are collected before the run stops. The default is 1,000. */
  readonly messages: number;
  /** How many characters of input a message repeats. The default is 100. */
  readonly echo: number;
}
