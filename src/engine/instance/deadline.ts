/** Unwinds the search from wherever it is. The best design and bound are in `Progress` by then. */
export class SearchStopped extends Error {
  constructor(readonly reason: "time" | "gap") {
    super(`The search stopped at its ${reason} limit.`);
  }
}

/** Time only ever stops the search and never steers it, so that the search is deterministic. */
export interface Deadline {
  readonly secondsLeft: () => number;
  /** Throws once time is up. Every loop that can run long calls it. */
  readonly checkTime: () => void;
}

export function deadlineIn(seconds = Infinity): Deadline {
  if (seconds === Infinity) return { secondsLeft: () => Infinity, checkTime: () => undefined };
  const end = performance.now() + 1000 * seconds;
  return {
    secondsLeft: () => (end - performance.now()) / 1000,
    checkTime() {
      if (performance.now() >= end) throw new SearchStopped("time");
    },
  };
}

export function unlessStopped<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof SearchStopped) return null;
    throw error;
  }
}
