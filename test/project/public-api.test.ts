import { join } from 'node:path';
import ts from 'typescript5';
import { expect, it } from 'vitest';

const packages = join(import.meta.dirname, '../../packages');
const entries = {
  '@formrequest/core': 'core/src/index.ts',
  '@formrequest/core/adapter': 'core/src/adapter.ts',
  '@formrequest/core/testing': 'core/src/testing.ts',
  '@formrequest/express': 'express/src/index.ts',
  '@formrequest/koa': 'koa/src/index.ts',
};

/** Each export with its signature or its public members. An adapter lists only what it does not take from core. */
function describeApi() {
  const options = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext, strict: true, types: [] };
  const program = ts.createProgram(
    Object.values(entries).map((file) => join(packages, file)),
    options,
  );
  const checker = program.getTypeChecker();
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const print = (symbol) => checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, flags);
  const isOurs = ({ declarations = [] }) =>
    declarations.some((node) => !node.getSourceFile().fileName.includes('node_modules'));
  const isPublic = ({ name, valueDeclaration: node }) =>
    !/^(#|__)/.test(name) &&
    !(node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const membersOf = (type, prefix = '') =>
    checker
      .getPropertiesOfType(type)
      .filter((member) => isOurs(member) && isPublic(member))
      .map(
        (member) => `  ${prefix}${member.name}${member.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${print(member)}`,
      )
      .sort();

  const describeExport = (symbol) => {
    const [node] = symbol.declarations;
    if (ts.isTypeAliasDeclaration(node))
      return [
        node
          .getText()
          .replace(/^export |\/\/.*|\/\*[\s\S]*?\*\//g, '')
          .replace(/\s+/g, ' '),
      ];
    if (ts.isFunctionDeclaration(node)) return [`function ${symbol.name}: ${print(symbol)}`];
    if (ts.isVariableDeclaration(node)) return [`const ${symbol.name}`, ...membersOf(checker.getTypeOfSymbol(symbol))];
    const members = membersOf(checker.getDeclaredTypeOfSymbol(symbol));
    if (!ts.isClassDeclaration(node)) return [`interface ${symbol.name}`, ...members];
    const statics = checker.getTypeOfSymbol(symbol);
    const constructors = statics
      .getConstructSignatures()
      .map((signature) => `  new ${checker.signatureToString(signature, undefined, flags)}`);
    return [`class ${symbol.name}`, ...constructors, ...membersOf(statics, 'static '), ...members];
  };

  const seen = new Set();
  return Object.entries(entries).flatMap(([name, file]) => {
    const symbols = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(packages, file))))
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
      .filter((symbol) => !seen.has(symbol) && seen.add(symbol))
      .sort((first, second) => (first.name < second.name ? -1 : 1));
    return [`# ${name}`, '', ...symbols.flatMap(describeExport), ''];
  });
}

it('keeps the public API that was promised', { timeout: 120_000 }, async () => {
  await expect(describeApi().join('\n')).toMatchFileSnapshot('public-api.txt');
});
