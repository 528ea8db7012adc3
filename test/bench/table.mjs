/** Prints rows as a Markdown table, of which the first is the head. */
export function printTable(title, [head, ...rows]) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(['', `### ${title}`, '', line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n'));
}

/** Nanoseconds in the unit that suits them. */
export function duration(nanoseconds) {
  const [value, unit] =
    nanoseconds < 1e3 ? [nanoseconds, 'ns'] : nanoseconds < 1e6 ? [nanoseconds / 1e3, 'µs'] : [nanoseconds / 1e6, 'ms'];
  return `${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)} ${unit}`;
}

export const ratio = (value) => `${value.toFixed(value < 10 ? 2 : 1)}×`;
