/** The limits on a plan's paths: their names, edits and wording. */
import type { DecimalMark } from "../text/numbers";
import { readNumber, writtenNumber, type Reading } from "../text/typed";
import { counted, formatNumber } from "../text/words";
import { without } from "./collections";
import { delayMs, formatLengthAndDelay, MS_PER_KM } from "./delay";
import { InputError } from "./input-error";
import type { PairLimit, PathLimit, PathLimits, Plan } from "./model";

export const PAIR_LIMITS = ["maxPath", "maxPathFailed", "maxHops", "maxHopsFailed"] as const;
export const GENERAL_LIMITS = [...PAIR_LIMITS, "maxDetour"] as const;
export type LimitName = (typeof GENERAL_LIMITS)[number];

export const LIMIT_LABELS: Readonly<Record<LimitName, string>> = {
  maxPath: "Longest path",
  maxPathFailed: "Longest path after failures",
  maxHops: "Most hops",
  maxHopsFailed: "Most hops after failures",
  maxDetour: "Longest detour",
};

export const countsHops = (name: LimitName): boolean =>
  name === "maxHops" || name === "maxHopsFailed";

export const holdsAfterFailures = (name: LimitName): boolean =>
  name === "maxPathFailed" || name === "maxHopsFailed";

/** Whether the general limits or those of some pair have one that passes the test. */
export const hasLimit = (
  limits: PathLimits | undefined,
  test: (name: LimitName) => boolean,
): boolean =>
  [limits ?? {}, ...(limits?.pairs ?? [])].some((own: PathLimits) =>
    GENERAL_LIMITS.some((name) => test(name) && own[name] !== undefined),
  );

/** The same whichever end comes first. */
export const pairKey = ({ source, target }: PairLimit): string =>
  JSON.stringify(target === undefined ? [source] : [source, target].sort());

export const pairLabel = ({ source, target }: PairLimit, labelOf: (id: string) => string): string =>
  `${labelOf(source)} to ${target === undefined ? "the hubs" : labelOf(target)}`;

/** Undefined lifts a limit. Nothing empty is kept, so that a plan without limits is as it always was. */
export function withPathLimits(plan: Plan, change: PathLimits): Plan {
  const { pairs, ...general } = { ...plan.pathLimits, ...change };
  const kept = pairs?.map((pair) => without(pair)).filter((pair) => hasLimit(pair, () => true));
  const pathLimits = without({ ...general, pairs: kept?.length ? kept : undefined });
  return hasLimit(pathLimits, () => true) ? { ...plan, pathLimits } : without(plan, "pathLimits");
}

/** A pair that has limits already keeps those that are not given. */
export function withPairLimits(plan: Plan, given: readonly PairLimit[]): Plan {
  const pairs = new Map(plan.pathLimits?.pairs?.map((pair) => [pairKey(pair), pair]));
  for (const pair of given) pairs.set(pairKey(pair), { ...pairs.get(pairKey(pair)), ...pair });
  return withPathLimits(plan, { pairs: [...pairs.values()] });
}

/** A length, or a one-way delay such as 5ms. The value is a length either way, and for a delay it is in km. */
export function readPathLength(text: string, mark?: DecimalMark): Reading {
  const delay = /^(.*?)\s*ms$/i.exec(text.trim())?.[1];
  if (delay === undefined) return readNumber(text, { min: 0, mark, unit: "km" });
  const reading = readNumber(delay, { min: 0, mark });
  return "problem" in reading ? reading : { value: reading.value / MS_PER_KM };
}

/** What a planner typed for a limit. It throws an InputError at `place` for anything else. */
export function typedLimit(
  name: LimitName,
  text: string,
  place: string,
  mark?: DecimalMark,
): number {
  const isLength = !countsHops(name) && name !== "maxDetour";
  const reading = isLength
    ? readPathLength(text, mark)
    : readNumber(text, { min: 1, integer: countsHops(name), mark });
  if ("problem" in reading)
    throw InputError.at(
      place,
      reading.problem + (isLength ? " It may be a delay, such as 5ms." : ""),
    );
  return reading.value;
}

/** As it was most likely typed: as a delay where that is the rounder figure. */
export function writtenPathLength(length: number): string {
  const ms = Number(delayMs(length).toPrecision(12));
  const isDelay = String(ms).length + 6 < String(length).length;
  return isDelay ? `${writtenNumber(ms)} ms` : writtenNumber(length);
}

/** The next figure at or above a length that a planner would type. */
export function roundedUp(length: number): number {
  if (length === 0) return 0;
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(length)));
  return Math.ceil(length * 10 ** decimals * (1 - 1e-12)) / 10 ** decimals;
}

/** "1,020 km (5 ms one way)", "4 hops" or "1.5 times the shortest possible". */
export function formatLimit(name: LimitName, value: number, plan: Plan): string {
  if (name === "maxDetour") return `${formatNumber(value)} times the shortest possible`;
  return countsHops(name) ? counted(value, "hop") : formatLengthAndDelay(value, plan);
}

/** "4 hops, even after failures". */
export const limitPhrases = (limits: PathLimit & PathLimits, plan: Plan): string[] =>
  GENERAL_LIMITS.flatMap((name) => {
    const value = limits[name];
    if (value === undefined) return [];
    return (
      formatLimit(name, value, plan) + (holdsAfterFailures(name) ? " even after failures" : "")
    );
  });

/** Clauses that complete "The design ...". */
export function describePathLimits(plan: Plan): string[] {
  const { pathLimits = {}, network } = plan;
  const general = limitPhrases(pathLimits, plan);
  const paths = network.sites.some(({ hub }) => hub) ? "each path to a hub" : "every path";
  return [
    ...(general.length > 0 ? [`keeps ${paths} within ${general.join(", and within ")}`] : []),
    ...(pathLimits.pairs
      ? [`keeps to the limits of ${counted(pathLimits.pairs.length, "chosen pair")}`]
      : []),
  ];
}

/** From the tightest limit up to, and not including, what a design reaches without one. Each is a like share above the last. */
export function limitsBetween(
  name: LimitName,
  tightest: number,
  unlimited: number,
  count: number,
): number[] {
  const steps = Array.from({ length: count }, (_, step) =>
    tightest > 0 ? tightest * (unlimited / tightest) ** (step / count) : (unlimited * step) / count,
  );
  return [...new Set(steps.map(countsHops(name) ? Math.round : roundedUp))].filter(
    (limit) => limit < unlimited,
  );
}
