import { describe, expect, it } from 'vitest';
import { type FieldRules, Rule, UploadedFile, Validator } from '../index.js';

const { fake, fakeImage } = UploadedFile;
const png = await fakeImage('a.png').bytes();
const svg = fake('logo.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>');
const csv = fake('people.CSV', 'name;town\nZoë;Köln\n');
const latin1 = fake('people.csv', Buffer.from('name;town\nZoë;Köln\n', 'latin1'));

async function failures(value: unknown, rules: FieldRules): Promise<string[]> {
  const validator = await Validator.make({ upload: value }, { upload: rules }).run();
  return validator.issues().map(({ rule }) => rule);
}

describe('the upload rules', () => {
  it.each<[string, unknown, string[]]>([
    ['file', csv, []],
    ['file', new File(['a'], 'a.txt'), []],
    ['file', csv.toJSON(), ['file']],
    ['file', [csv], ['file']],
    ['file|image|max:1', fake('a.png', png, { truncated: true }), ['uploaded']],
    ['file|size:2', fake('a', 2), []],
    ['file|max:2', fake('a', 2.001), ['max']],
    ['image', fakeImage('PHOTO.JPG'), []],
    ['image', fake('photo.txt', png, { clientType: 'text/plain' }), []],
    ['image', new File([new Uint8Array(png)], 'blob'), []],
    ['image', fake('photo.png', 'GIF89a words', { clientType: 'image/png' }), ['image']],
    ['image', fake('photo.png'), ['image']],
    ['image', svg, ['image']],
    ['image:allow_svg', svg, []],
    ['mimes:jpeg', fakeImage('a.jpg'), []],
    ['mimes:pdf, PNG', fakeImage('a.png'), []],
    ['mimes:jpg', fake('a.jpg', png), ['mimes']],
    ['mimes:csv|mimetypes:text/plain|extensions:csv', csv, []],
    ['mimetypes:image/*', csv, ['mimetypes']],
    ['image|mimes:png|mimetypes:image/png', fake('a.PHP ', png), ['image', 'mimes', 'mimetypes']],
    ['mimes:php|extensions:php', fake('a.php', '<?php echo 1;'), []],
    ['extensions:phtml', fake('a.phtml'), ['extensions']],
    ['extensions:png', fake('a.png.exe', png), ['extensions']],
    ['extensions:png', fake('png', png), ['extensions']],
    ['image:allow_svg|dimensions:min_width=500', svg, []],
    ['dimensions:max_width=500', csv, ['dimensions']],
    ['encoding:UTF-8', csv, []],
    ['encoding:UTF-8', latin1, ['encoding']],
    ['encoding:Windows-1252', latin1, []],
  ])('%s (%#)', async (rules, value, expected) => {
    expect(await failures(value, rules)).toEqual(expected);
  });

  it.each([
    ['width=300,height=200', 300, 200, true],
    ['width=300', 301, 200, false],
    ['height=200', 300, 199, false],
    ['min_width=80, min_height=80', 80, 80, true],
    ['min_width=80', 79, 80, false],
    ['min_height=80', 80, 79, false],
    ['max_width=80,max_height=80', 80, 80, true],
    ['max_width=80', 81, 80, false],
    ['max_height=80', 80, 81, false],
    ['ratio=16/9', 1366, 768, true],
    ['ratio=1.5', 300, 200, true],
    ['ratio=1', 64, 65, false],
    ['min_ratio=1/2,max_ratio=3/2', 300, 200, true],
    ['min_ratio=1/2', 99, 200, false],
    ['max_ratio=3/2', 301, 200, false],
  ])('dimensions:%s on %i×%i is %s', async (limits, width, height, passes) => {
    expect(await failures(fakeImage('a.jpg', width, height), `dimensions:${limits}`)).toEqual(
      passes ? [] : ['dimensions'],
    );
  });

  it.each([
    ['plain', true],
    ['café', false],
    [12, true],
    [{ name: ['plain'] }, true],
    [{ name: ['café'] }, false],
    [{ café: 'plain' }, false],
    [new Date(0), false],
  ])('encoding:ascii judges %j as %s, with no need to wait', (value, passes) => {
    expect(Validator.make({ value }, { value: 'encoding:ascii' }).passes()).toBe(passes);
  });

  it('refuse what is no file with no need to wait', () => {
    const validator = Validator.make({ a: 'a.png' }, { a: 'image|mimes:png|dimensions:width=1' });
    expect(validator.errors().count()).toBe(3);
  });

  it('fill their placeholders', async () => {
    const messages = {
      mimes: ':values',
      extensions: ':values',
      dimensions: ':min_width by :width',
      encoding: ':encoding',
    };
    const rules = { a: 'mimes:jpg,png|extensions:gif,bmp|dimensions:min_width=8,width=9|encoding:ASCII' };
    const validator = await Validator.make({ a: csv }, rules, messages).run();
    expect(validator.errors().all()).toEqual(['jpg, png', 'gif, bmp', '8 by 9', 'ASCII']);
  });

  it('give a web File as an UploadedFile in the output', () => {
    expect(Validator.make({ a: new File(['a'], 'a') }, { a: 'file' }).validated().a).toBeInstanceOf(UploadedFile);
  });

  it.each([
    ['mimes', 'at least 1 parameter'],
    ['image:svg', 'allow_svg'],
    ['dimensions:minwidth=1', 'has no limit "minwidth"'],
    ['dimensions:width', 'as in width=100'],
    ['dimensions:ratio=16:9', 'as in ratio=3/2'],
    ['encoding:UTF-9', 'does not know the encoding "UTF-9"'],
  ])('throw for %s', (rule, problem) => {
    expect(() => Validator.make({}, { a: rule }).passes()).toThrow(problem);
  });
});

describe('the upload builders', () => {
  const photo = fakeImage('a.png', 300, 200);
  const size = Rule.dimensions;

  it.each<[FieldRules, unknown, string[]]>([
    [Rule.file(), 'a.txt', ['file']],
    [Rule.file().types('pdf', 'csv'), csv, []],
    [Rule.file().types(['pdf']), csv, ['mimes']],
    [Rule.file().types('image/*'), csv, ['mimetypes']],
    [Rule.file().types('image/*', 'csv'), csv, []],
    [Rule.file().extensions('TXT'), csv, ['extensions']],
    [Rule.file().max('2mb'), fake('a', 2000), []],
    [Rule.file().max('2 MB'), fake('a', 2001), ['max']],
    [Rule.file().min('0.5mb'), fake('a', 499), ['min']],
    [Rule.file().between(1, '2kb'), fake('a', 3), ['between']],
    [Rule.file().size(2), fake('a', 3), ['size']],
    [Rule.file().encoding('UTF-8'), latin1, ['encoding']],
    [
      Rule.file()
        .rules('image|min:1')
        .rules([['mimes', 'png']]),
      csv,
      ['image', 'min', 'mimes'],
    ],
    [Rule.imageFile(), svg, ['image']],
    [Rule.imageFile(true), svg, []],
    [Rule.imageFile().types('jpg').dimensions(size().maxWidth(299)), photo, ['mimes', 'dimensions']],
    [
      size()
        .width(300)
        .height(200)
        .ratio(3 / 2),
      photo,
      [],
    ],
    [size().minWidth(300).minHeight(200).maxWidth(300).maxHeight(200), photo, []],
    [size({ min_height: 201, width: undefined }), photo, ['dimensions']],
    [size().ratioBetween('1/2', 2), photo, []],
    [size().ratioBetween(2, 3), photo, ['dimensions']],
  ])('amount to their rules (%#)', async (rules, value, expected) => {
    expect(await failures(value, rules)).toEqual(expected);
  });

  it('throw for a size without a unit', () => {
    expect(() => Rule.file().max('2' as '2mb')).toThrow('"2" is not a file size');
  });
});
