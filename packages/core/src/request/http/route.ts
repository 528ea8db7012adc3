import type { Exchange } from './exchange.js';

/** Whether the route has a parameter, even an optional one that this address leaves out. */
export function hasParameter({ params, routePattern }: Exchange, name: string): boolean {
  if (params && Object.hasOwn(params, name)) return true;
  return [...(routePattern ?? '').matchAll(/[:*<]"?([$\p{ID_Continue}]+)/gu)].some((match) => match[1] === name);
}

/** Throws where a parameter is absent only because the router has not come to the route yet. */
export function requireRouteFor(exchange: Exchange, name: string): void {
  if (hasParameter(exchange, name) || exchange.routePattern !== null) return;
  throw new Error(
    `A from:route rule reads the parameter "${name}", but this validate() runs before the route is known. ` +
      `Put it on the route, or name the parameter in the path of use(), as in use('/posts/:${name}', …).`,
  );
}
