import type { Response } from 'express';

/**
 * Runs a task when a response is ended, and holds the response back until that has settled. Express has no hook for
 * this, and session libraries wrap `end` in the same way. The response leaves even if the task fails.
 */
export function beforeEnd(res: Response, task: () => Promise<void> | undefined): void {
  const { end } = res;
  res.end = (...parameters: unknown[]): Response => {
    const finish = (): Response => Reflect.apply(end, res, parameters);
    const pending = task();
    pending?.then(finish, finish);
    return pending ? res : finish();
  };
}
