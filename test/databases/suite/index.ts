import { beforeEach, describe } from 'vitest';
import { batches } from './batches.js';
import { columnTypes } from './column-types.js';
import { conditions } from './conditions.js';
import { faults } from './faults.js';
import { forms } from './forms.js';
import { type Driver, Session } from './session.js';

/** What `exists` and `unique` do on every database and through every driver. */
export function describeDatabase(name: string, driver: Driver): void {
  describe(name, () => {
    const session = new Session(driver);
    beforeEach(() => session.reset());

    describe('forms of the rules', () => forms(session));
    describe('conditions', () => conditions(session));
    describe('batches', () => batches(session));
    describe('column types', () => columnTypes(session, driver.isMysql));
    describe('faults and awkward names', () => faults(session, driver.misreadNames));
  });
}
