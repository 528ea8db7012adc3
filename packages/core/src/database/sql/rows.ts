import { childOf, isMap } from '../../values/containers.js';

/**
 * The cells of a driver's answer as text, with null as empty text. It takes rows, `{ rows }` and `[rows, fields]`.
 * Cells are read by position, because plug-ins rename keys.
 */
export function readRows(result: unknown): string[][] {
  const rows = Array.isArray(result) ? (isRowsAndFields(result) ? result[0] : result) : childOf(result, 'rows');
  if (!Array.isArray(rows) || !rows.every((row) => typeof row === 'object' && row !== null)) throw unreadableRows();
  return rows.map((row) => Object.values(row).map(cellToText));
}

/** The error for an answer that cannot be that of the statement. */
export function unreadableRows(): Error {
  return new TypeError(
    'The query function of sqlPresence() must give all the rows of its statement: ' +
      'an array of rows, { rows } or [rows, fields], or a promise of one.',
  );
}

function isRowsAndFields([rows, fields]: readonly unknown[]): boolean {
  return Array.isArray(rows) && Array.isArray(fields) && fields.every(isMap);
}

function cellToText(cell: unknown): string {
  return cell instanceof Uint8Array ? new TextDecoder().decode(cell) : String(cell ?? '');
}
