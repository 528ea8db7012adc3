import { expect, it } from 'vitest';
import { findEncoding } from './encoding.js';

async function* inPieces(hex: string): AsyncGenerator<Uint8Array> {
  const bytes = Buffer.from(hex, 'hex');
  yield bytes.subarray(0, 3);
  yield bytes.subarray(3);
}

it.each([
  ['UTF-8', '61f09f9880', true],
  ['UTF-8', '61f09f98', false],
  ['utf8', '636166e9', false],
  ['UTF-8', 'eda080', false],
  ['ASCII', '616263', true],
  ['ASCII', '616263e9', false],
  ['ISO-8859-1', '81e9ff', true],
  ['Windows-1252', '8081', true],
  ['CP850', 'ff', true],
  ['SJIS-win', '93fa967b', true],
  ['SJIS', '93fa96', false],
  ['UTF-16', 'fffed800', true],
  ['UTF-16', 'feffd800', false],
  ['UTF-16LE', '610062', false],
  ['UTF-32', 'fffe000000f60100', true],
  ['UTF-32', '00110000', false],
  ['UTF-32BE', '0000d800', false],
  ['UTF-32LE', '6100000062', false],
])('%s judges the bytes %s across pieces as %s', async (name, hex, isValid) => {
  expect(await findEncoding(name)?.holdsBytes(inPieces(hex))).toBe(isValid);
});

it.each([
  ['UTF-8', 'żółć 😀', true],
  ['UTF-8', 'half \ud83d', false],
  ['ASCII', 'plain', true],
  ['ASCII', 'café', false],
])('%s judges the text %j as %s', (name, text, isValid) => {
  expect(findEncoding(name)?.holdsText(text)).toBe(isValid);
});

it('knows no encoding by a made-up name', () => {
  expect(findEncoding('UTF-9')).toBeUndefined();
});
