import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../../..');
export const read = (page) => readFileSync(join(root, page), 'utf8');

export const topics = readdirSync(join(root, 'docs')).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : []));
export const pages = [
  ...readdirSync(root).filter((file) => file.endsWith('.md')),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
  ...topics,
];

/** The fenced blocks of a page, with the line on which each starts. */
export function blocksOf(page) {
  const text = read(page);
  return [...text.matchAll(/^```(\w*) ?(\S*)\n(.*?)^```/gms)].map(({ 1: language, 2: title, 3: code, index }) => ({
    language,
    title,
    code,
    line: text.slice(0, index).split('\n').length,
  }));
}

/**
 * What a reader of a page would run. A `ts` sample is a program, unless its first line names a file, as in
 * `// server.ts`: such files add up, and `npx tsx server.ts` runs them. A `curl` command goes to the program before it.
 * A block with a title, as in ```json nl.json, is a file that later samples can read.
 */
export function programsOf(page) {
  const programs = [];
  const named = {};
  const data = {};
  for (const { language, title, code, line } of blocksOf(page)) {
    const add = (files, entry) => programs.push({ name: `${page}:${line}`, files, entry, requests: [] });
    if (language === 'ts') {
      const file = code.match(/^\/\/ ([\w.-]+\.ts)\n/)?.[1];
      if (file) named[file] = code;
      else add({ ...data, 'sample.ts': code }, 'sample.ts');
    } else if (title) {
      data[title] = code;
    } else if (language === 'sh') {
      const entry = code.match(/^npx tsx (?:--test )?(\S+)/m)?.[1];
      if (entry) add({ ...named }, entry);
      for (const [, command, comment] of code.replaceAll('\\\n', '').matchAll(/^curl (.*)\n((?:#.*\n)*)/gm)) {
        programs.at(-1).requests.push({ command, answer: comment.replace(/^# */gm, '').trim() });
      }
    }
  }
  return programs;
}

/** A recipe's code as the manual shows it. In this checkout, the entry points go by the names of the three packages. */
export const asShown = (code) =>
  code.replaceAll("'@formrequest/core", "'formrequest").replaceAll("'@formrequest/", "'formrequest/");
