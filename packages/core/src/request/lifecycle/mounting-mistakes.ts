/**
 * Throws where a function that makes a middleware was mounted in its place, and so got a framework's `next` as its last
 * argument. The request would otherwise hang.
 */
export function refuseUncalled(name: string, surplus: readonly unknown[]): void {
  if (typeof surplus.at(-1) !== 'function') return;
  const cure = name === 'validate' ? 'validate(YourRequest), once for each class' : `${name}(), with the parentheses`;
  throw new TypeError(`${name} makes a middleware, and is not one itself. Mount ${cure}.`);
}

/** The error for a `validate()` that the other framework has called. */
export function wrongAdapter(adapter: string): TypeError {
  return new TypeError(`This validate() is for ${adapter}. Import it from the adapter of the framework that you use.`);
}
