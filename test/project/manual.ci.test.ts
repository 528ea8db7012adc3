import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Server } from 'node:http';
import { dirname, join } from 'node:path';
import { formatWithOptions } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { curl } from './manual/curl.js';
import { blocksOf, pages, programsOf, read, root, topics } from './manual/pages.js';
import { folderOf, workspace, writeWorkspace } from './manual/workspace.js';

describe('the pages', () => {
  it('are all linked from the README', () => {
    expect(topics.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
  });

  it.each(pages)('%s has links that lead somewhere', (page) => {
    const anchorsOf = (text) =>
      [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const prose = read(page).replace(/```[\s\S]*?```|`[^`]*`/g, '');
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(read(target)).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  it.each(pages)('%s pads no table', (page) => {
    const prose = read(page).replace(/^```[\s\S]*?^```/gm, '');
    expect(prose.match(/^\|.*(?: {2}\||\| {2}|-{4}).*/gm) ?? []).toEqual([]);
  });

  it.each(pages)('%s has samples that can be pasted after the install', (page) => {
    const code = blocksOf(page)
      .map((block) => block.code)
      .join('');
    expect(code).not.toMatch(/^declare (?!global)/m);
    // A package's own README is read by those who installed it under that name.
    if (!page.startsWith('packages/')) expect(code).not.toContain("'@formrequest/");
  });
});

describe('the samples', () => {
  const programs = pages.flatMap(programsOf);
  const bin = (name) => join(root, 'node_modules/.bin', name);
  const isTest = ({ files, entry }) => files[entry].includes("from 'node:test'");
  const withoutSpace = (text) => text.replace(/\s/g, '');

  /** Runs a program in this process, on a free port, and gives its server and what it printed. */
  async function start(program) {
    const { listen } = Server.prototype;
    const listens = vi.spyOn(Server.prototype, 'listen').mockImplementation(function () {
      onTestFinished(() => void this.close());
      return listen.call(this, 0, '127.0.0.1');
    });
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    process.chdir(folderOf(program));
    writeFileSync('photo.png', readFileSync(join(root, 'docs/images/sign-up.png')));
    await import(/* @vite-ignore */ join(folderOf(program), program.entry));
    const [server] = listens.mock.contexts;
    if (server && !server.listening) await once(server, 'listening');
    return { server, printed: log.mock.calls.map((values) => formatWithOptions({ depth: null }, ...values)) };
  }

  beforeAll(() => writeWorkspace(programs));
  afterEach(() => {
    vi.restoreAllMocks();
    process.chdir(root);
  });
  afterAll(() => rmSync(workspace, { recursive: true }));

  it('include the requests of the README and the tutorial, and every named file is run', () => {
    for (const page of ['README.md', 'docs/tutorial.md', 'docs/recipes.md']) {
      expect(programsOf(page).flatMap(({ requests }) => requests).length).toBeGreaterThan(0);
    }
    const run = new Set(programs.flatMap(({ files }) => Object.values(files)));
    expect(pages.flatMap(blocksOf).filter(({ language, code }) => language === 'ts' && !run.has(code))).toEqual([]);
  });

  it('compile', { timeout: 180_000 }, () => {
    expect(spawnSync(bin('tsc'), ['-p', workspace], { encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
  });

  it.for(programs.filter(isTest))('$name passes its tests', { timeout: 120_000 }, (program) => {
    const { stdout, status } = spawnSync(bin('tsx'), [program.entry], { cwd: folderOf(program), encoding: 'utf8' });
    expect(stdout).toMatch(/pass [1-9]/);
    expect(status, stdout).toBe(0);
  });

  it.for(programs.filter((program) => !isTest(program)))('$name gives what it shows', async (program) => {
    const code = Object.values(program.files).join('');
    // Such a sample changes the whole process, so the next one needs the library anew.
    if (/\bValidator\.(?!make)|\.defaults\(/.test(code)) onTestFinished(() => void vi.resetModules());
    const warn = vi.spyOn(console, 'warn');
    const { server, printed } = await start(program);

    const comments = [...code.matchAll(/^ *(?:else |if .*)?console\.log\(.*?\);((?:\s?\/\/.*)+)/gm)];
    for (const [, comment] of comments) {
      expect(printed.map(withoutSpace)).toContain(withoutSpace(comment.replace(/^\s?\/\//gm, '')));
    }
    for (const { command, answer } of program.requests) {
      const { status, text, body } = await curl(server, command);
      const [, shownStatus, shown] = answer.match(/^(\d+)\s*(.*)/s);
      // JSON is shown whole, and of a page only some lines.
      if (/^[{[]/.test(shown)) expect.soft(body, command).toEqual(JSON.parse(shown));
      else for (const line of shown.split('\n')) expect.soft(text, command).toContain(line);
      expect.soft(status, command).toBe(Number(shownStatus));
    }
    expect(warn).not.toHaveBeenCalled();
  });
});
