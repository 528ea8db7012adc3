// Replays the full set of recorded cases, with generated code and without. It holds Laravel's own test inputs as well,
// and so is kept beside the project. Where it is missing, the project's own cases run.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { corrected } from './replay.mjs';

const runner = '../shared/conformance/run.mjs';
const modes = [
  ['generated code', []],
  ['code generation forbidden', ['--disallow-code-generation-from-strings']],
];

function run(name, parameters) {
  console.log(`# ${name}`);
  if (spawnSync(process.execPath, parameters, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

if (existsSync(runner)) {
  for (const [name, flags] of modes) {
    run(name, [
      ...flags,
      '--import',
      'tsx',
      runner,
      'test/conformance/generated.ts',
      '--skip',
      corrected.join(),
      ...process.argv.slice(2),
    ]);
  }
} else {
  run(`${runner} is missing, so only our own cases run`, ['node_modules/vitest/vitest.mjs', 'run', 'test/conformance']);
}
