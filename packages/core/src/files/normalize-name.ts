/** An extension or a media type as a programmer may write it (` .JPG`), in its plain form (`jpg`). */
export function normalizeName(name: string): string {
  return name.trim().toLowerCase().replace(/^\./, '');
}
