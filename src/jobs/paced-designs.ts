/** Checking may take this long, and beyond that this share of the time so far. */
const FREE_SECONDS = 0.05;
const SHARE = 0.1;

export interface PacedDesigns<T> {
  /** A better design replaces the one that is waiting. */
  offer(design: T): void;
  /** Publishes the waiting design, if there is time for its check by now. */
  poll(): void;
}

/** Designs of a large network come faster than they can be checked, so some are passed over. */
export function pacedDesigns<T>(
  checkAndPublish: (design: T) => void,
  seconds: () => number,
  timeLimitSeconds = Infinity,
): PacedDesigns<T> {
  let waiting: T | null = null;
  let spent = 0;
  let lastTook = 0;
  function poll(): void {
    const now = seconds();
    if (waiting === null || spent > FREE_SECONDS + SHARE * now) return;
    // The final design is checked in any case; this one would only hold that up.
    if (now + lastTook > timeLimitSeconds) return;
    const design = waiting;
    waiting = null;
    checkAndPublish(design);
    lastTook = seconds() - now;
    spent += lastTook;
  }
  return {
    offer(design) {
      waiting = design;
      poll();
    },
    poll,
  };
}
