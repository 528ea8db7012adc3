/** The writing systems in everyday use (UAX #31) that have few look-alikes of Latin letters. */
const MAY_JOIN_LATIN = [
  'Hani Hira Kana',
  'Hani Hang',
  'Hani Bopo',
  ...'Arab Armn Beng Deva Ethi Geor Gujr Guru Hebr Khmr Knda Laoo Mlym Mymr Orya Sinh Taml Telu Thaa Thai Tibt'.split(
    ' ',
  ),
];
const STAND_ALONE = ['Cyrl', 'Grek', 'Cher'];

let outsiders: readonly RegExp[] | undefined;

/**
 * Whether text mixes scripts in a way that can pass for other text, such as a Cyrillic `а` among Latin letters.
 * This is the "moderately restrictive" level of UTS #39.
 */
export function mixesScripts(text: string): boolean {
  if (!/[^ -~]/.test(text)) return false;
  outsiders ??= [...MAY_JOIN_LATIN.map((scripts) => `Latn ${scripts}`), ...STAND_ALONE].map(outsiderOf);
  return outsiders.every((outsider) => outsider.test(text));
}

/** Finds a character that belongs neither to these scripts nor to all. */
function outsiderOf(scripts: string): RegExp {
  const properties = `Zyyy Zinh ${scripts}`.split(' ').map((script) => `\\p{scx=${script}}`);
  return new RegExp(`[^${properties.join('')}]`, 'u');
}
