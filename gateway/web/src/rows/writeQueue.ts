let last: Promise<unknown> = Promise.resolve();

/** Row writes and steps of undo go one after another, so the server has them in the order of their making. */
export function queued<T>(write: () => Promise<T>): Promise<T> {
  const result = last.then(write);
  last = result.catch(() => undefined);
  return result;
}
