import { expect, it } from 'vitest';
import { Validator } from '../index.js';

const CLASSES = ['[a-z0-9_]', '[^a]', '[\\]\\-a]', '[\\\\]', '[]', '[^]', '[a-zé]', '\\d', '\\w', '[a][b]'];
const REPEATS = ['+', '*', '{2}', '{0}', '{2,}', '{1,3}', '{33,40}', '+?', '{,2}', '+$|^b'];
const TEXTS = ['a', 'A', 'b', 'ab', 'aaa', 'aaaa', '12', '1\n', ']-', '\\', 'é', '😀', 'a'.repeat(32), 'a'.repeat(33)];

it.each(['', 'i', 'm'])(
  'answers as the RegExp does where a pattern repeats one class, under the flags "%s"',
  (flags) => {
    for (const pattern of CLASSES.flatMap((each) => REPEATS.map((repeat) => new RegExp(`^${each}${repeat}$`, flags)))) {
      const passing = TEXTS.filter((x) => Validator.make({ x }, { x: [pattern] }).passes());
      expect(passing, String(pattern)).toEqual(TEXTS.filter((text) => pattern.test(text)));
    }
  },
);
