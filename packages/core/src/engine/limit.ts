import type { Path } from '../values/path.js';

/** Ends a walk over input that is beyond a limit. It never leaves the engine, so it needs no stack trace. */
export class LimitExceeded {
  readonly limit: 'depth' | 'fields';
  readonly path: Path;

  constructor(limit: 'depth' | 'fields', path: Path) {
    this.limit = limit;
    this.path = path;
  }
}
