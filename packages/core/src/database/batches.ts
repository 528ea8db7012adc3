/** Keeps a query well within MySQL's largest packet, beyond which it drops the connection, and a BSON document's 16 MB. */
const MAX_CHARACTERS = 1_000_000;

/** Questions in groups that each fit in one query: up to `size` of them, which send up to `room` values. */
export function inBatches<Question extends { readonly sent: readonly unknown[] }>(
  questions: readonly Question[],
  size: number,
  room = Number.POSITIVE_INFINITY,
): Question[][] {
  const batches: Question[][] = [];
  let values = 0;
  let characters = 0;
  for (const question of questions) {
    const length = question.sent.reduce((sum: number, value) => sum + (Object(value).length ?? 0), 0);
    values += question.sent.length;
    characters += length;
    const last = batches.at(-1);
    if (last && last.length < size && values <= room && characters <= MAX_CHARACTERS) last.push(question);
    else {
      batches.push([question]);
      [values, characters] = [question.sent.length, length];
    }
  }
  return batches;
}
