/** For each place, the end of the last work that waits for it. */
const queues = new Map<unknown, Promise<void>>();

/**
 * Runs work once all earlier work on the same place has ended, well or not.
 *
 * @param wait may give up on the turn, by throwing
 */
export async function inTurn<Result>(
  place: unknown,
  wait: ((turn: Promise<void>) => Promise<void>) | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  const turn = queues.get(place);
  let release = (): void => {};
  const done = new Promise<void>((resolve) => {
    release = resolve;
  });
  const end = Promise.all([turn, done]).then(() => {
    if (queues.get(place) === end) queues.delete(place);
  });
  queues.set(place, end);
  try {
    if (turn) await (wait?.(turn) ?? turn);
    return await work();
  } finally {
    release();
  }
}
