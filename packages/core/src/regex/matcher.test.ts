import { describe, expect, it } from 'vitest';
import { matcherForRegExp } from './matcher.js';
import { matcherForPcre } from './pcre.js';

const raw = String.raw;

type Case = [pattern: string, matches: string[], misses: string[]];

const CASES: Record<string, Case[]> = {
  delimiters: [
    ['#^a/b$#', ['a/b'], ['ab']],
    [raw`~^a\~$~`, ['a~'], ['a']],
    ['{^a{2}$}i', ['aA'], ['a']],
    ['(^(a|b)$)', ['b'], ['ab']],
    ['[^[ab]$]', ['a'], ['c']],
    [' <^a$> ', ['a'], ['b']],
  ],
  anchors: [
    [raw`/\Aa\z/m`, ['a'], ['a\n', 'b\na']],
    [raw`/\Ga\Z/`, ['a', 'a\n'], ['a\n\n', 'ba']],
    ['/^a$/m', ['b\na\nb'], ['b\ra', 'a\rb']],
    ['/^$/m', ['a\n\nb'], ['a\n']],
    ['/a|b/A', ['bc'], ['cb']],
    [raw`/a\Kb/`, ['ab'], ['b']],
    [raw`/\bé\b/u`, ['a é'], ['aé']],
    [raw`/a\B/u`, ['aé'], ['a-']],
    [raw`/a\b/`, ['aé'], ['ab']],
  ],
  flags: [
    ['/^a.b$/', ['a\rb'], ['a\nb']],
    ['/^a.b$/s', ['a\nb'], ['ab']],
    ['/^a + [ ] \\  b # why\n c$/x', ['aa  bc'], ['a bc']],
    ['/^(?>a+)a$/U', ['aa'], ['aaa']],
    ['/^(?>a+?)a$/U', [], ['aa']],
    [raw`/^(a)(?<x>b)\1$/n`, ['abb'], ['aba']],
    ['/^a(?i)b(?-i)c$/', ['aBc'], ['Abc', 'abC']],
    ['/^(?i:a)b(?#note)+$/', ['Abb'], ['AB']],
    ['/^(a(?i)b|c)d$/', ['Cd'], ['cD']],
    ['/^a(?^)b$/i', ['Ab'], ['AB']],
  ],
  'code points under u': [
    ['/^.{2}$/u', ['😀é'], ['😀']],
    [raw`/^\w\d\s$/u`, ['ż٣\u00a0'], ['-1 ', 'a1\ufeff']],
    ['/^[а-я]ß$/iu', ['Жẞ'], ['Zß']],
    [raw`/^\p{Lu}$/iu`, ['Ż'], ['ż']],
    [raw`/^[^\W\d_]+$/u`, ['żó'], ['a1', '_', '-']],
    [raw`/^[\W1]$/u`, ['-', '1'], ['é']],
    [raw`/^\p{Han}\p{old italic}\p{sc:greek}\p{scx=Cyrl}$/u`, ['日𐌀αж'], ['a𐌀αж']],
    [raw`/^\p{L&}\P{L}\p{^N}\p{Xan}$/u`, ['a1-٣'], ['日1-1', 'aa-1', 'a111']],
    [raw`/^[[:alpha:]][[:punct:]]$/u`, ['é$', 'é¿'], ['é€']],
  ],
  'bytes without u': [
    ['/^.{3}$/', ['日', 'abc'], ['日本語']],
    [raw`/^[\w\s]+$/`, ['a_1 '], ['é', '\u00a0']],
    ['/^é$/i', ['é'], ['É']],
    ['/^[a-zäö]+$/i', ['Bär'], ['Bür']],
    [raw`/^[\x80-\xff]+$/`, ['日'.repeat(9000)], ['a']],
    ['/^[^a]$/i', ['b'], ['A', 'é']],
  ],
  escapes: [
    [raw`/^\x41\x{42}\103\o{104}\cj\e\t\0$/`, ['ABCD\n\x1b\t\0'], ['ABCD']],
    [raw`/^\_\-\@\ $/u`, ['_-@ '], ['_']],
    [raw`/^\Qa.+\E+[\Q]-\E]\Q(/`, ['a.++-('], ['ab+-(']],
    [raw`/^\h\H\v\V\N$/`, ['\ta\nbc'], ['\na\nbc', '\ta\nb\n']],
    [raw`/^\R{2}$/`, ['\r\n\n', '\n\r'], ['\r\n']],
    [raw`/^a\12$/`, ['a\n'], ['a12']],
    ['/^a{b}]{$/u', ['a{b}]{'], ['ab']],
  ],
  classes: [
    ['/^[]a-]+$/', [']a-'], ['b']],
    ['/^[^]]$/', ['a'], [']']],
    [raw`/^[\b\d-]+$/`, ['\b1-'], ['b']],
    ['/^[[:upper:][:^ascii:]]+$/i', ['aAé'], ['1']],
  ],
  groups: [
    [raw`/^(?P<a>.)(?<b>.)(?'c'.)(?P=a)\k<b>\k'c'\k{a}\g{b}\g3\g{-1}$/`, ['xyzxyzxyzz'], ['xyzxyzxyzx']],
    [raw`/^(a|b)+\1$/i`, ['abB'], ['ab']],
    [raw`/^${'(.)'.repeat(10)}\10$/`, ['01234567899'], ['01234567890']],
    [raw`/^a*+(b)\1$/`, ['abb'], ['aba']],
    ['/^a++a$/', [], ['aa']],
    ['/^(?>a|ab)c$/', ['ac'], ['abc']],
    [raw`/^(?=.*\d)(?!b)?.+(?<!a)(?<=\w)$/`, ['1b'], ['1a', 'bb', '1-']],
  ],
};

describe('a PCRE pattern', () => {
  describe.each(Object.entries(CASES))('reads %s', (_, cases) => {
    it.each(cases)('%j', (pattern, matches, misses) => {
      expect([...matches, ...misses].filter(matcherForPcre(pattern).test)).toEqual(matches);
    });
  });

  it('lets $ match only at the very end', () => {
    expect(matcherForPcre('/^a$/').test('a\n')).toBe(false);
  });

  it.each([
    ['/^[a-z0-9_]{3,20}$/', '^[0-9_a-z]{3,20}$'],
    [raw`/\A(\d{5})\z/`, '^(?:[0-9]{5})$'],
    ['/^[a-f]+$/i', '^[A-Fa-f]+$'],
    [raw`/^\pL+$/u`, raw`^[\p{L}]+$`],
    ['/^.$/', undefined],
    [raw`/(a)\1/i`, undefined],
  ])('gives %s to JSON Schema as %s', (pattern, source) => {
    expect(matcherForPcre(pattern).portableSource).toBe(source);
  });

  it.each([
    '/(a(?R)?b)/',
    '/(a)(?1)/',
    raw`/(a)\g<1>/`,
    '/(a)?(?(1)b|c)/',
    '/(?|(a)|(b))/',
    '/a(*SKIP)b/',
    raw`/\X/u`,
    '/(?xx)[a b]/',
    raw`/(a)?\1/`,
    raw`/(?:(a)|b)\1/`,
    raw`/(?!(a))\1/`,
    raw`/(a*)+\1/`,
    raw`/(?<n>a)(?<n>b)\k<n>/J`,
    raw`/(a)(?<=\1)/`,
    raw`/(a)(?i)\1/`,
    raw`/(\p{Lu})\1/iu`,
    '/(?<=a{2}+)/',
    '/(?:|a)*+/',
  ])('refuses %s, which JavaScript cannot express', (pattern) => {
    expect(() => matcherForPcre(pattern)).toThrow('JavaScript cannot express');
  });

  it.each([
    ['abc', 'delimiters'],
    ['/abc', 'delimiters'],
    ['/a/g', '"g" is not a flag'],
    ['/(a/', 'needs a ")"'],
    ['/a)/', 'closes nothing'],
    ['/[a/', 'needs a "]"'],
    ['/*a/', 'nothing to repeat'],
    ['/a{,3}/', '{0,n}'],
    ['/[z-a]/', 'range'],
    [raw`/[\w-.]/`, 'range'],
    ['/[:alpha:]/', 'inside a class'],
    ['/[[:nope:]]/', 'not a POSIX class'],
    ['/[[.a.]]/', 'collating'],
    [raw`/\p{Nope}/u`, 'not a Unicode property'],
    [raw`/\x{100}/`, 'needs the u flag'],
    [raw`/\x{d800}/u`, 'not a character'],
    ['/\\u0041/', raw`write \x{…}`],
    [raw`/\y/`, 'no meaning'],
  ])('says what is wrong with %s', (pattern, reason) => {
    expect(() => matcherForPcre(pattern)).toThrow(reason);
  });
});

describe('a RegExp', () => {
  it.each([/a/g, /a/y])('keeps no position between calls: %s', (regExp) => {
    expect(['a', 'a', 'a'].map(matcherForRegExp(regExp).test)).toEqual([true, true, true]);
    expect(regExp.lastIndex).toBe(0);
  });

  it('matches only at the start when it is sticky', () => {
    expect(matcherForRegExp(/a/my).test('b\na')).toBe(false);
  });

  it.each([
    [/^\d+\.\d$/g, true],
    [/^.$/u, true],
    [/^..$/, false],
    [/a/i, false],
    [/a{/, false],
  ])('goes into JSON Schema only where it means the same: %s', (regExp, portable) => {
    expect(matcherForRegExp(regExp).portableSource).toBe(portable ? regExp.source : undefined);
  });
});
