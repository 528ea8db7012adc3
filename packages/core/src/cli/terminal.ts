/** What the commands need of the process that they run in. */
export interface Terminal {
  readonly cwd: string;
  /** Writes a line of the result. */
  print(line: string): void;
  /** Writes a line for people, apart from the result. */
  warn(line: string): void;
  /** Runs the module at an absolute path, and gives its exports. */
  load(path: string): Promise<unknown>;
}

/** What was thrown, as one message. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
