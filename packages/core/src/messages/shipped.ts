const sentences = new Set<string>();

/** Records the sentences of a catalogue that comes with the library. */
export function ship<Shipped extends object>(catalogue: Shipped): Shipped {
  for (const entry of Object.values(catalogue)) {
    if (typeof entry === 'string') sentences.add(entry);
    else ship(entry);
  }
  return catalogue;
}

/**
 * Whether a catalogue's sentence is one of ours, which name fields in words and may get a hint. An app's own sentences
 * are filled as Laravel fills them. The text decides, so it does not matter how an app has merged its catalogues.
 */
export function isShipped(sentence: string): boolean {
  return sentences.has(sentence);
}
