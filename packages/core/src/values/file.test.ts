import { expect, it } from 'vitest';
import { UploadedFile } from '../index.js';
import { fileSize, isBrokenFile, isFile } from './file.js';

it.each([
  ['an upload', UploadedFile.fake('a', 'abc'), [true, false, 3]],
  ['a truncated upload', UploadedFile.fake('a', 'ab', { truncated: true }), [true, true, 2]],
  ['a web File', new File(['abc'], 'a'), [true, false, 3]],
  ['a look-alike', { size: 3, isValid: () => false }, [false, false, undefined]],
  ['null', null, [false, false, undefined]],
])('judges %s', (_, value, expected) => {
  expect([isFile(value), isBrokenFile(value), fileSize(value)]).toEqual(expected);
});
