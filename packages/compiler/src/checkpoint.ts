/** Called in every long loop. It ends the work by throwing. */
export type Checkpoint = () => void;

const INTERVAL = 256;

/** A checkpoint that is cheap enough for an inner loop: it passes on one call in many. */
export function sparing(checkpoint?: Checkpoint): Checkpoint {
  let calls = 0;
  return () => {
    if (++calls % INTERVAL === 0) checkpoint?.();
  };
}
