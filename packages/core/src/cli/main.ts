import { parseArgs } from 'node:util';
import { listErrors } from './errors.js';
import { make } from './make.js';
import { printSchemas } from './schema.js';
import { REQUEST, RULE } from './templates.js';
import { messageOf, type Terminal } from './terminal.js';

const HELP = `Usage: formrequest <command> [options]

  make:request <Name>     Write a request class. It never overwrites a file.
  make:rule <Name>        Write a rule class.
    --dir <folder>          Where, in place of src/requests or src/rules
    --ts, --js              In which language, in place of the project's

  errors <files…>         List every possible message of the request classes that the files or folders export.
    --json                  As JSON, in place of a table
    --locale <tag>          In this language, such as de or pt-BR
    --catalogue <file>      With the messages of this JSON file or module on top

  schema <files…>         Print the JSON Schema of each of those classes.

  -h, --help              Show this text.`;

const TEXT = { type: 'string' } as const;
const FLAG = { type: 'boolean' } as const;

/** Runs a command line, and gives its exit code. */
export async function main([command, ...args]: readonly string[], terminal: Terminal): Promise<number> {
  if (command === undefined || command === 'help' || [command, ...args].some((arg) => /^(?:--help|-h)$/.test(arg))) {
    terminal.print(HELP);
    return 0;
  }
  try {
    return (await run(command, args, terminal)) ? 0 : 1;
  } catch (error) {
    // Node goes on to explain `--`, which is seldom what was meant.
    terminal.warn(messageOf(error).replace(/^(Unknown option '.*?')\..*/, '$1. "formrequest --help" lists them.'));
    return 1;
  }
}

async function run(command: string, args: string[], terminal: Terminal): Promise<boolean> {
  const config = { args, allowPositionals: true };
  if (command === 'make:request' || command === 'make:rule') {
    const { positionals, values } = parseArgs({ ...config, options: { dir: TEXT, ts: FLAG, js: FLAG } });
    make(command === 'make:rule' ? RULE : REQUEST, positionals, values, terminal);
    return true;
  }
  if (command === 'errors') {
    const { positionals, values } = parseArgs({ ...config, options: { json: FLAG, locale: TEXT, catalogue: TEXT } });
    return listErrors(positionals, values, terminal);
  }
  if (command === 'schema') return printSchemas(parseArgs(config).positionals, terminal);
  throw new Error(`There is no command "${command}". "formrequest --help" lists them.`);
}
