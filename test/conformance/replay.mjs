import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

const probe = JSON.parse(readFileSync(join(import.meta.dirname, 'probe.json'), 'utf8'));
/** The ids of the cases in which our answer differs from the recorded one on purpose. */
export const corrected = Object.values(
  JSON.parse(readFileSync(join(import.meta.dirname, 'corrected.json'), 'utf8')),
).flat();
const folder = join(import.meta.dirname, 'cases');

/** The names of the files in `cases/`. */
export const groups = readdirSync(folder).map((file) => basename(file, '.jsonl'));

/** Replays a group's cases, each on its rules' first use and on their second, and lists those with a wrong answer. */
export function replay(ValidatorFactory, group) {
  const lines = readFileSync(join(folder, `${group}.jsonl`), 'utf8');
  const cases = lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const differing = cases.flatMap((recorded) => {
    const factory = new ValidatorFactory({
      locale: 'probe',
      translations: { probe: { ...probe, ...recorded.catalogue } },
      now: () => new Date(recorded.now ?? '2026-06-15T12:00:00Z'),
    });
    return ['cold', 'warm'].flatMap((run) => {
      const got = mismatchOrError(factory, recorded);
      return got ? { recorded, run, got } : [];
    });
  });
  const skipped = cases.filter(({ id }) => corrected.includes(id));
  return {
    count: cases.length - skipped.length,
    wrong: differing.filter(({ recorded }) => !skipped.includes(recorded)),
    skippedInVain: skipped.filter((each) => !differing.some(({ recorded }) => recorded === each)),
  };
}

function mismatchOrError(factory, recorded) {
  try {
    return mismatch(factory, recorded);
  } catch (error) {
    return { threw: String(error) };
  }
}

function mismatch(factory, recorded) {
  const data = structuredClone(recorded.data);
  const validator = factory.make(data, recorded.rules, recorded.messages, recorded.attributes);
  if (recorded.stopOnFirstFailure) validator.stopOnFirstFailure();

  const errors = Object.entries(validator.errors().toJSON());
  if (validator.passes() !== (errors.length === 0)) return { passes: validator.passes(), errors };
  if (!isDeepStrictEqual(comparable(errors), comparable(recorded.errors ?? []))) return { errors };
  if (!isDeepStrictEqual(data, recorded.data)) return { changedItsInput: data };
  if (errors.length > 0) return undefined;

  const validated = JSON.parse(JSON.stringify(validator.validated()));
  const isRight = recorded.exactly
    ? isDeepStrictEqual(validated, recorded.exactly)
    : !recorded.validated || isDeepStrictEqual(asPhpSeesIt(validated), asPhpSeesIt(recorded.validated));
  return isRight ? undefined : { validated };
}

/** JavaScript objects put integer keys first, so order is compared only without them. */
function comparable(errors) {
  return errors.some(([field]) => /^\d+$/.test(field)) ? Object.fromEntries(errors) : errors;
}

/** PHP has one container type, so compare lists as maps and ignore empty containers. */
function asPhpSeesIt(value) {
  if (value === null || typeof value !== 'object') return value;
  const entries = Object.entries(value)
    .map(([key, child]) => [key, asPhpSeesIt(child)])
    .filter(([, child]) => child !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
