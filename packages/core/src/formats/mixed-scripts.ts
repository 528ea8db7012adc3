/** Scripts that are written together: Japanese, Korean and Chinese, each with Latin. */
const COMBINATIONS = ['Latn Hani Hira Kana', 'Latn Hani Hang', 'Latn Hani Bopo'];

/** The other scripts in everyday use, by UAX #31. */
const SINGLE_SCRIPTS =
  'Arab Armn Beng Cyrl Deva Ethi Geor Grek Gujr Guru Hebr Khmr Knda Laoo Mlym Mymr Orya Sinh Taml Telu Thaa Thai Tibt';

let outsiders: readonly RegExp[] | undefined;

/**
 * Whether text mixes scripts in a way that can pass for other text, such as a Cyrillic `а` among Latin letters.
 * This is the "highly restrictive" level of UTS #39.
 */
export function mixesScripts(text: string): boolean {
  if (!/[^ -~]/.test(text)) return false;
  outsiders ??= [...COMBINATIONS, ...SINGLE_SCRIPTS.split(' ')].map(outsiderOf);
  return outsiders.every((outsider) => outsider.test(text));
}

/** Finds a character that belongs neither to these scripts nor to all. */
function outsiderOf(scripts: string): RegExp {
  const properties = `Zyyy Zinh ${scripts}`.split(' ').map((script) => `\\p{scx=${script}}`);
  return new RegExp(`[^${properties.join('')}]`, 'u');
}
