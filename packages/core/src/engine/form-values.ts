import type { DataMap } from '../values/containers.js';
import { Draft } from '../values/draft.js';
import type { Path } from '../values/path.js';
import type { Entry } from './field.js';
import type { Scope } from './place.js';
import { placesOf } from './walk.js';

/** The data with form text such as `on` turned into what it stands for, in the fields whose rules say so. */
export function withFormValues(scope: Scope, entries: readonly Entry[]): DataMap {
  let draft: Draft<DataMap> | undefined;
  for (const entry of entries) {
    const formValues = entry.field.namedSteps.find(({ rule }) => rule.formValues)?.rule.formValues;
    if (!formValues) continue;
    for (const { path, value } of placesOf(scope, entry)) {
      if (typeof value !== 'string' || !formValues.has(value)) continue;
      draft ??= new Draft(scope.data);
      draft.replace(path as Path, formValues.get(value));
    }
  }
  return draft?.data ?? scope.data;
}
