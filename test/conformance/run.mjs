// Replays the cases recorded from Laravel, with generated code and without. They are kept beside the project.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const runner = '../shared/conformance/run.mjs';
if (!existsSync(runner)) {
  console.error(`The conformance cases are not part of this repository, and ${runner} is missing.`);
  process.exit(1);
}

const modes = [
  ['generated code', [], 'test/conformance/generated.ts'],
  ['code generation forbidden', ['--disallow-code-generation-from-strings'], 'test/conformance/generated.ts'],
];
for (const [name, flags, entry] of modes) {
  console.log(`# ${name}`);
  const parameters = [...flags, '--import', 'tsx', runner, entry, ...process.argv.slice(2)];
  if (spawnSync(process.execPath, parameters, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
