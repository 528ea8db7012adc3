import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript5';

/** The declaration file of each entry point but the locales, by the name under which it is imported. */
function entryPointsOf(folder) {
  return ['core', 'express', 'koa'].flatMap((name) => {
    const installed = join(folder, 'node_modules/@formrequest', name);
    const { exports } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
    return Object.entries(exports)
      .filter(([subpath]) => !subpath.startsWith('./locales/'))
      .map(([subpath, target]) => ({
        name: `@formrequest/${name}${subpath.slice(1)}`,
        file: join(installed, target.replace(/\.js$/, '.d.ts')),
      }));
  });
}

const isOurs = (file) => file.fileName.includes('/node_modules/@formrequest/');

/** What a user's compiler sees of the packages that are installed in a folder. They lack the members marked as internal. */
export class PublishedTypes {
  constructor(folder) {
    const entries = entryPointsOf(folder);
    this.program = ts.createProgram(
      entries.map(({ file }) => file),
      { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext, strict: true, types: [] },
    );
    this.checker = this.program.getTypeChecker();

    // An export belongs to the first entry point that has it, so an adapter has only what it does not take from core.
    const seen = new Set();
    this.entries = entries.map(({ name, file }) => ({
      name,
      exports: this.checker
        .getExportsOfModule(this.checker.getSymbolAtLocation(this.program.getSourceFile(file)))
        .map((symbol) => ({
          name: symbol.name,
          symbol: symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol,
        }))
        .filter(({ symbol }) => !seen.has(symbol) && seen.add(symbol))
        .sort((first, second) => (first.name < second.name ? -1 : 1)),
    }));
    this.exports = this.entries.flatMap(({ exports }) => exports);
  }

  /** The errors that a user without `skipLibCheck` would get in our files. */
  errors() {
    return this.program
      .getSourceFiles()
      .filter(isOurs)
      .flatMap((file) => this.program.getSemanticDiagnostics(file))
      .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  }

  /** The public members of a type that we declare. */
  membersOf(type) {
    return this.checker
      .getPropertiesOfType(type)
      .filter(
        ({ name, declarations = [], valueDeclaration: node }) =>
          declarations.some((each) => isOurs(each.getSourceFile())) &&
          !/^(#|__)/.test(name) &&
          !(node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier),
      );
  }

  /** The names of an export's members, static or not. */
  memberNamesOf({ symbol }) {
    const statics = symbol.flags & ts.SymbolFlags.Value ? this.membersOf(this.checker.getTypeOfSymbol(symbol)) : [];
    return [...statics, ...this.membersOf(this.checker.getDeclaredTypeOfSymbol(symbol))].map(({ name }) => name);
  }

  /** The names of the options that an exported function takes. */
  optionsOf({ symbol }) {
    return this.checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .flatMap(({ parameters }) => parameters)
      .map((parameter) => this.checker.getNonNullableType(this.checker.getTypeOfSymbol(parameter)))
      .flatMap((type) => (type.isUnion() ? type.types : [type]))
      .filter((type) => (type.aliasSymbol ?? type.symbol)?.name.endsWith('Options'))
      .flatMap((type) => this.membersOf(type).map(({ name }) => name));
  }

  /** Each export with its signature or its public members. */
  toString() {
    return this.entries
      .flatMap(({ name, exports }) => [`# ${name}`, '', ...exports.flatMap((each) => this.#describe(each)), ''])
      .join('\n');
  }

  #describe({ name, symbol }) {
    const { checker } = this;
    const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    const print = (each) => checker.typeToString(checker.getTypeOfSymbol(each), undefined, flags);
    const list = (type, prefix = '') =>
      this.membersOf(type)
        .map((each) => `  ${prefix}${each.name}${each.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${print(each)}`)
        .sort();

    const [node] = symbol.declarations;
    if (ts.isTypeAliasDeclaration(node)) {
      const text = node.getText().replace(/^export |\/\/.*|\/\*[\s\S]*?\*\//g, '');
      return [text.replace(/\s+/g, ' ')];
    }
    if (ts.isFunctionDeclaration(node)) return [`function ${name}: ${print(symbol)}`];
    if (ts.isVariableDeclaration(node) || ts.isSourceFile(node))
      return [`const ${name}`, ...list(checker.getTypeOfSymbol(symbol))];
    const members = list(checker.getDeclaredTypeOfSymbol(symbol));
    if (!ts.isClassDeclaration(node)) return [`interface ${name}`, ...members];
    const statics = checker.getTypeOfSymbol(symbol);
    const constructors = statics
      .getConstructSignatures()
      .map((signature) => `  new ${checker.signatureToString(signature, undefined, flags)}`);
    return [`class ${name}`, ...constructors, ...list(statics, 'static '), ...members];
  }
}
