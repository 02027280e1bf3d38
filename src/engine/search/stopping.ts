/** Unwinds the search from wherever it is. The best design and bound are in `Progress` by then. */
export class SearchStopped extends Error {
  constructor(readonly reason: "time" | "gap") {
    super(`The search stopped at its ${reason} limit.`);
  }
}

/** Time only ever stops the search and never steers it, so that the search is deterministic. */
export interface Deadline {
  secondsLeft(): number;
  check(): void;
}

export function deadlineIn(seconds = Infinity): Deadline {
  if (seconds === Infinity) return { secondsLeft: () => Infinity, check: () => undefined };
  const end = performance.now() + 1000 * seconds;
  return {
    secondsLeft: () => (end - performance.now()) / 1000,
    check() {
      if (performance.now() >= end) throw new SearchStopped("time");
    },
  };
}
