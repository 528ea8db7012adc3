import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

/** These keep Chromium from making connections of its own. Its driver gives it a new, empty profile. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** The browser that an environment variable names, or else the first of these programs on `PATH`. */
export function findBrowser(variable: string, ...programs: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = programs.flatMap((program) => folders.map((folder) => join(folder, program)));
  const path = process.env[variable] ?? onPath.find((each) => existsSync(each));
  if (!path) throw new Error(`${programs[0]} was not found. Install it, or set ${variable} to its path.`);
  return path;
}

/** Starts a headless Chromium. */
export function launchChromium(...flags: string[]): Promise<Browser> {
  const executablePath = findBrowser('CHROMIUM', 'chromium');
  return chromium.launch({ executablePath, headless: true, args: [...CHROMIUM_FLAGS, ...flags] });
}
