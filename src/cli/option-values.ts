/** Each parser says what it takes. Commander adds the option's name and the value given. */
import { InvalidArgumentError } from "commander";
import { budgetsFault } from "../network/budget-problems";
import { LIMITS } from "../network/limits";
import type { Factor } from "../network/model";
import type { Failures } from "../network/result";
import { readFactor } from "../network/terrain/words";
import { readAvailability } from "../text/availability";
import { type NumberRule, readNumber } from "../text/typed";

/** A script writes a bare number with a decimal point, so 1.500 is 1.5 here. */
const BARE = /^[\d.e+-]+$/i;

function numberParser(takes: string, rule: NumberRule) {
  return (text: string): number => {
    const reading = readNumber(text, { min: 0, ...rule, mark: BARE.test(text) ? "." : undefined });
    if ("value" in reading) return reading.value;
    throw new InvalidArgumentError(reading.isAmbiguous ? reading.problem : `Give ${takes}.`);
  };
}

export const parseK = numberParser(`a whole number from 1 to the limit of ${LIMITS.k}`, {
  integer: true,
  min: 1,
  max: LIMITS.k,
});
export const parseCount = numberParser("a whole number from 1 up", { integer: true, min: 1 });
export const parsePort = numberParser("a port from 0 to 65535", { integer: true, max: 65_535 });
export const parseAmount = numberParser("a number from 0 up", {});
export const parseFactor = numberParser("a number above 0", { min: Number.MIN_VALUE });
export const parseDetour = numberParser("a number from 1 up, such as 1.5", { min: 1 });

/** "none" lifts a project's own limit. */
export const orNone =
  (parse: (text: string) => number) =>
  (text: string): number | "none" =>
    text === "none" ? text : parse(text);

export const parseCost = numberParser(
  `a number from 0 to the limit of ${LIMITS.cost.toExponential()}`,
  { money: true, max: LIMITS.cost },
);
const parseBudget = numberParser("an amount from 0 up, or several: 5M or 5M,9M,12M", {
  money: true,
  scalable: true,
});
export const parseGap = numberParser("a fraction from 0 to 1, such as 0.01 for 1%", { max: 1 });

export const parsePoints = numberParser("a whole number from 2 up", { integer: true, min: 2 });

export function parseBudgets(text: string): number[] | "none" {
  if (text === "none") return text;
  if (/,0\d/.test(text)) {
    throw new InvalidArgumentError("Commas part the phases, so write 1000000 or 1M for a million.");
  }
  const budgets = text.split(",").map((part) => parseBudget(part.trim()));
  const fault = budgetsFault(budgets);
  if (fault) throw new InvalidArgumentError(fault);
  return budgets;
}

export function parseGroundFactor(text: string): Factor {
  const reading = readFactor(text, BARE.test(text) ? "." : undefined);
  if ("problem" in reading) throw new InvalidArgumentError(reading.problem);
  return reading.value;
}

/** "3", "2,4", "2-5" or a mix of them, in rising order. */
export function parseKs(text: string): number[] {
  const ks = text.split(",").flatMap((part) => {
    const range = /^(\d+)(?:-(\d+))?$/.exec(part.trim());
    if (!range) throw new InvalidArgumentError("Give one k, a list or a range: 3, 2,4 or 2-5.");
    const [first, last] = [parseK(range[1]), parseK(range[2] ?? range[1])];
    if (last < first) throw new InvalidArgumentError(`Put the lower k first: ${last}-${first}.`);
    return Array.from({ length: last - first + 1 }, (_, step) => first + step);
  });
  return [...new Set(ks)].sort((a, b) => a - b);
}

export function parseCandidates(text: string): string {
  if (text === "listed" || text === "complete") return text;
  if (text.startsWith("nearest:")) return `nearest:${parseCount(text.slice("nearest:".length))}`;
  throw new InvalidArgumentError("Give listed, complete or nearest:N, such as nearest:8.");
}

const FAILURE_LISTS = new Map<string, keyof Failures>([
  ["site", "failedSites"],
  ["link", "failedLinks"],
  ["group", "failedGroups"],
]);

export function addFailure(
  text: string,
  failures: Failures = { failedSites: [], failedLinks: [], failedGroups: [] },
): Failures {
  const [, kind, id] = /^(\w+):(.+)$/s.exec(text) ?? [];
  const list = FAILURE_LISTS.get(kind);
  if (!list) throw new InvalidArgumentError("Give site:ID, link:ID or group:ID.");
  return { ...failures, [list]: [...new Set([...failures[list], id])] };
}

export function addGroupAvailability(
  text: string,
  earlier: Record<string, number> = {},
): Record<string, number> {
  const [, name, figure = ""] = /^(.+)=(.*)$/s.exec(text) ?? [];
  const reading = readAvailability(figure);
  if ("value" in reading) return { ...earlier, [name]: reading.value };
  throw new InvalidArgumentError("Give a risk group and its figure, such as Bridge=99.99%.");
}
