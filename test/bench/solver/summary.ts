import {
  caseLabel,
  chargedSeconds,
  type Measurement,
  peerSeconds,
  type Solve,
} from "./measurement";

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** Below this the peer's time is mostly that of building its model. */
const TELLING_PEER_SECONDS = 1;

export const solvesOf = (measurements: readonly Measurement[]): Solve[] =>
  measurements.flatMap(({ run }) => (run.status === "crashed" ? [] : run));

export const speedUp = (m: Measurement) => peerSeconds(m) / chargedSeconds(m.run, m);

export function summaryLines(measurements: readonly Measurement[]): string[] {
  const solves = solvesOf(measurements);
  const proven = (connectivity: string) => {
    const cases = measurements.filter((m) => m.connectivity === connectivity);
    const optimal = cases.filter(({ run }) => run.status === "optimal");
    return cases.length > 0 ? `${optimal.length} of ${cases.length} (${connectivity})` : [];
  };
  const seconds = sum(measurements.map((m) => chargedSeconds(m.run, m)));
  const overrun = measurements.map((m) => ("seconds" in m.run ? m.run.seconds - m.timeLimit : 0));
  const classes = [...new Set(solves.flatMap(({ cuts }) => Object.keys(cuts)))].map(
    (name) => `${name} ${sum(solves.map(({ cuts }) => cuts[name] ?? 0))}`,
  );
  const work = solves.flatMap(({ separators = {} }) => Object.entries(separators));
  const separators = [...new Set(work.map(([name]) => name))].map((name) => {
    const total = (of: "calls" | "rows" | "seconds") =>
      sum(work.map(([each, done]) => (each === name ? done[of] : 0)));
    return `Separating ${name}: ${total("calls")} calls, ${total("rows")} rows, ${total("seconds").toFixed(1)} s.`;
  });
  return [
    `Proven optimal: ${["node", "edge"].flatMap(proven).join(", ")}.`,
    `Total time: ${seconds.toFixed(1)} s, a miss counting as its time limit.`,
    `Most memory: ${Math.max(0, ...solves.map((solve) => solve.peakMegabytes)).toFixed(0)} MB.`,
    `Furthest past a time limit: ${Math.max(0, ...overrun).toFixed(2)} s.`,
    `Inequalities generated: ${classes.join(", ")}.`,
    ...separators,
  ];
}

export function otherCheckoutLines(measurements: readonly Measurement[]): string[] {
  const paired = measurements.filter((m) => m.other);
  if (paired.length === 0) return [];
  const ours = sum(paired.map((m) => chargedSeconds(m.run, m)));
  const theirs = sum(paired.map((m) => chargedSeconds(m.other!, m)));
  const proven = paired.filter((m) => m.other!.status === "optimal").length;
  return [
    `The other checkout proved ${proven} of ${paired.length} in ${theirs.toFixed(1)} s. ` +
      `This one takes ${(ours / theirs).toFixed(3)} times as long.`,
  ];
}

export function peerLines(measurements: readonly Measurement[]): string[] {
  const paired = measurements.filter((m) => m.peer);
  if (paired.length === 0) return [];
  const ours = sum(paired.map((m) => chargedSeconds(m.run, m)));
  const theirs = sum(paired.map((m) => peerSeconds(m)));
  const proven = paired.filter((m) => m.peer!.status === "optimal").length;
  const total =
    `The peer proved ${proven} of ${paired.length} in ${theirs.toFixed(1)} s, against our ` +
    `${ours.toFixed(1)} s: a speed-up of ${(theirs / ours).toFixed(1)} in total.`;
  const telling = paired.filter((m) => peerSeconds(m) >= TELLING_PEER_SECONDS);
  if (telling.length === 0) return [total];
  const mean = Math.exp(sum(telling.map((m) => Math.log(speedUp(m)))) / telling.length);
  const worst = telling.reduce((a, b) => (speedUp(b) < speedUp(a) ? b : a));
  return [
    total,
    `On the ${telling.length} where it needs a second or more, the speed-up is ${mean.toFixed(1)} ` +
      `in the geometric mean and ${speedUp(worst).toFixed(2)} at worst (${caseLabel(worst)}).`,
  ];
}

/** How the cases that were not proven stand to the reference and to the peer. */
export function openCaseLines(measurements: readonly Measurement[]): string[] {
  const open = measurements.flatMap(({ run, reference, peer }) =>
    run.status === "feasible" && reference ? { run, reference, peer } : [],
  );
  if (open.length === 0) return [];
  const cost = Math.max(
    ...open.map(
      ({ run, reference, peer }) => run.cost! / Math.min(reference.cost, peer?.cost ?? Infinity),
    ),
  );
  const bound = Math.min(
    ...open.map(
      ({ run, reference, peer }) => run.lowerBound / Math.max(reference.lower, peer?.bound ?? 0),
    ),
  );
  return [
    `Of the ${open.length} left open, the worst cost is ${cost.toFixed(3)} times the best known, ` +
      `and the worst bound ${bound.toFixed(3)} times the best known.`,
  ];
}
