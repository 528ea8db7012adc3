/** The innermost optional part of a path: `{/:page}` in Express 5 and @koa/router, `/:page?` in Express 4. */
const OPTIONAL = /\{([^{}]*)\}|(\/?:\w+(?:\([^()]*\))?)\?/;

/** A parameter with its optional pattern or repetition, or a wildcard with its optional name. */
const PARAMETER = /(?<!\\)(?::(\w+)(?:\([^()]*\))?[*+]?|\*(\w*))/g;

/** A router's path as OpenAPI writes it. OpenAPI has no optional parts, so `/posts{/:id}` gives two paths. */
export function toOpenApiPaths(path: string): string[] {
  const optional = OPTIONAL.exec(path);
  if (optional) {
    const withPart = (part: string): string[] => toOpenApiPaths(path.replace(OPTIONAL, () => part));
    return [...new Set([...withPart(''), ...withPart(optional[1] ?? optional[2] ?? '')])];
  }
  const template = path.replace(PARAMETER, (_, name, wildcard) => `{${name ?? (wildcard || 'path')}}`);
  return [`/${template.replace(/\\(.)/g, '$1').split('/').filter(Boolean).join('/')}`];
}
