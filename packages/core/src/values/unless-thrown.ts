/**
 * The result of a platform call, or `undefined` where it refuses its input with an error of this name. Names are
 * compared, because under Jest the errors of Node's own modules fail `instanceof`.
 */
export function unlessThrown<Result>(errorName: string, call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    if ((error as Error).name === errorName) return undefined;
    throw error;
  }
}
