import type { Limits } from '../../rules/settings.js';
import { isDense } from '../../values/containers.js';
import type { Children, GeneratedCode } from '../plan/node.js';
import { writeCaster } from './caster.js';
import { writeChecker } from './checker.js';
import { writePreparer } from './preparer.js';
import { PLACE_PARAMETERS, Source } from './source.js';

/** How often code has been generated, and whether the runtime has refused to. */
export const generation = { count: 0, isForbidden: false };

/** Generates the code for some children and all below them, and gives their own; `null` where the runtime forbids it. */
export function compile(top: Children, limits: Limits): GeneratedCode | null {
  const source = new Source(limits);
  const results: string[] = [];
  if (!generation.isForbidden) source.functionFor('check', top);

  // Writing a function adds the children that it calls.
  for (const [children] of source.groups) {
    const [prepare, check, cast] = (['prepare', 'check', 'cast'] as const).map((walk) =>
      source.functionFor(walk, children),
    );
    const code = `{ prepareChildren: ${prepare}, checkChildren: ${check}, castChildren: ${cast} }`;
    results.push(code);
    source.statements.push(
      children.code
        ? `const ${code} = ${source.constant(children.code)};`
        : `function ${prepare}(${PLACE_PARAMETERS}) { ${writePreparer(source, children)} }
          function ${check}(${PLACE_PARAMETERS}) { ${writeChecker(source, children)} }
          function ${cast}(value, casting) { ${writeCaster(source, children)} }`,
    );
  }

  try {
    // The number keeps two plans with the same source from sharing V8's type feedback, which would stop it from inlining.
    const text = `'use strict'; /* ${generation.count} */ ${source.statements.join('\n')} return [${results.join(', ')}];`;
    const codes: GeneratedCode[] = generation.isForbidden
      ? []
      : new Function('isDense', ...source.constants.values(), text)(isDense, ...source.constants.keys());
    for (const [children, index] of source.groups) children.code = codes[index];
    generation.count += codes.length;
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    generation.isForbidden = true;
  }
  top.code ??= null;
  return top.code;
}
