import type { DataMap } from '../values/containers.js';
import { Draft } from '../values/draft.js';
import type { Path } from '../values/path.js';
import type { Entry } from './field.js';
import type { Scope } from './place.js';
import { placesOf } from './walk.js';

/** The data with a form's values, such as `on`, turned into what they stand for, in the fields whose rules say so. */
export function withFormValues(scope: Scope, entries: readonly Entry[]): DataMap {
  let draft: Draft<DataMap> | undefined;
  for (const entry of entries) {
    const rule = entry.field.namedSteps.find((step) => step.rule.fromForm)?.rule;
    if (!rule) continue;
    for (const place of placesOf(scope, entry)) {
      const read = rule.fromForm?.(place.value);
      if (Object.is(read, place.value)) continue;
      draft ??= new Draft(scope.data);
      draft.replace(place.path as Path, read);
    }
  }
  return draft?.data ?? scope.data;
}
