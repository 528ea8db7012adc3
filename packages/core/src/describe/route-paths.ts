const NAME = String.raw`"(?:\\.|[^"\\])+"|[$\p{ID_Continue}]+`;

/** A pattern in parentheses, with one more level of them inside. */
const PATTERN = String.raw`\((?:\\.|\((?:\\.|[^()\\])*\)|[^()\\])*\)`;

/** An escaped character, a parameter with its optional pattern or repetition, or a wildcard with its optional name. */
const TOKEN = new RegExp(String.raw`\\(.)|:(${NAME})(?:${PATTERN})?[*+]?|\*(${NAME})?`, 'gu');

/** The innermost optional part of a path: `{/:page}` in Express 5 and @koa/router, `/:page?` in Express 4. */
const OPTIONAL = /\{([^{}]*)\}|([/.]?<\d+>)\?/;

const TEMPLATE = /\{([^}]+)\}/g;

/** A router's path as OpenAPI writes it. OpenAPI has no optional parts, so `/posts{/:id}` gives two paths. */
export function toOpenApiPaths(path: string): string[] {
  // Tokens may hold braces, so numbers stand in for them while the optional parts are found.
  const tokens: string[] = [];
  const outline = path.replace(TOKEN, (_, escaped?: string, parameter?: string, wildcard?: string) => {
    const name = (parameter ?? wildcard ?? 'path').replace(/^"|"$|\\(.)/g, '$1');
    const token = escaped === undefined ? templateFor(withoutBraces(name), tokens) : withoutBraces(escaped);
    return `<${tokens.push(token) - 1}>`;
  });
  const paths = withoutOptionalParts(outline).map((each) =>
    `/${each.split('/').filter(Boolean).join('/')}`.replace(/<(\d+)>/g, (_, index) => tokens[index] as string),
  );
  return [...new Set(paths)];
}

/** The names of the parameters in an OpenAPI path, in order. */
export function parametersIn(path: string): string[] {
  return [...new Set([...path.matchAll(TEMPLATE)].map(([, name]) => name as string))];
}

/** What paths have in common that differ only in their parameters' names. */
export function shapeOf(path: string): string {
  return path.replace(TEMPLATE, '{}');
}

/** An address that fits a router's path, with all its optional parts. */
export function samplePathOf(path: string): string {
  return (toOpenApiPaths(path).at(-1) as string).replace(TEMPLATE, '12345');
}

function withoutOptionalParts(outline: string): string[] {
  const optional = OPTIONAL.exec(outline);
  if (!optional) return [outline];
  const parts = ['', optional[1] ?? optional[2] ?? ''];
  return parts.flatMap((part) => withoutOptionalParts(outline.replace(OPTIONAL, () => part)));
}

/** A name may stand only once in a path, so a second one gets a number. */
function templateFor(name: string, taken: readonly string[]): string {
  let template = `{${name}}`;
  for (let count = 2; taken.includes(template); count++) template = `{${name}${count}}`;
  return template;
}

function withoutBraces(text: string): string {
  return text.replace(/[{}]/g, encodeURIComponent);
}
