/** The JSON of `menger solve`. Scripts depend on every name in it. */
import { tightestLimit } from "../analysis/blocker-words";
import {
  availabilityJson,
  type AvailabilityJson,
  type Benefit,
  designDowntimes,
} from "../analysis";
import { totalWeight } from "../network/budgets";
import { SITE_AMOUNTS } from "../network/fields";
import type { Plan } from "../network/model";
import type {
  Blocker,
  PricedLink,
  SolveResult,
  ComparisonRow,
  UnavoidableJson,
} from "../network/result";
import { unavoidableJson } from "../network/result";
import { waterLength, waterWarnings } from "../network/terrain/water";
import type { Draft, DraftLink } from "./draft";
import type { Reader, Writer } from "./format";
import { asList, asObject, asText, jsonOf } from "./syntax/json";
import { parseStatus } from "./text/words";

interface LinkJson extends Pick<PricedLink, "id" | "source" | "target" | "cost" | "status"> {
  /** The km of its line on water, before any route factor. Absent where it has no line on the globe. */
  readonly waterLength?: number;
  /** On request: what would lose its protection without it. */
  readonly protects?: Benefit;
}

export interface BlockerJson extends Omit<Blocker, "cutOff" | "links"> {
  readonly tightestLimit?: number | null;
}

export interface SolveJson extends Omit<
  SolveResult,
  "links" | "unavoidable" | "blocker" | "proof"
> {
  readonly unavoidable: readonly UnavoidableJson[];
  readonly links: readonly LinkJson[];
  readonly blocker: BlockerJson | null;
  /** Only with a cut rate, or a part's own figure. */
  readonly availability?: AvailabilityJson;
  /** These four only under a budget. The first three are those of the last phase. */
  readonly protectedWeight?: number;
  readonly weightBound?: number;
  readonly protectedSites?: readonly string[];
  readonly totalWeight?: number;
}

function linkJson(link: PricedLink, plan: Plan, protects?: Benefit): LinkJson {
  const { id, source, target, cost, status } = link;
  const km = waterLength(plan, link);
  return {
    id,
    source,
    target,
    cost,
    status,
    ...(km !== undefined && { waterLength: Number(km.toFixed(3)) }),
    ...(protects && { protects }),
  };
}

export const blockerJson = (blocker: Blocker): BlockerJson => ({
  message: blocker.message,
  between: blocker.between,
  failedSites: blocker.failedSites,
  failedLinks: blocker.failedLinks,
  failedGroups: blocker.failedGroups,
  highestK: blocker.highestK,
  ...(blocker.overlong && {
    overlong: blocker.overlong,
    tightestLimit: tightestLimit(blocker.overlong[0]),
  }),
  ...(blocker.overBudget && { overBudget: blocker.overBudget }),
});

function budgetJson({ phases, atOnce }: SolveResult, plan: Plan): Partial<SolveJson> {
  const last = phases?.at(-1);
  if (!last) return {};
  const { protectedWeight, weightBound, protectedSites } = last;
  return {
    protectedWeight,
    weightBound,
    totalWeight: totalWeight(plan),
    protectedSites,
    phases,
    ...(atOnce && { atOnce }),
  };
}

export function solveJson(
  result: SolveResult,
  plan: Plan,
  benefits?: ReadonlyMap<string, Benefit>,
): SolveJson {
  const { status, k, connectivity, cost, lowerBound, gap, stats, blocker, warnings } = result;
  const downtimes = designDowntimes(plan, result);
  return {
    status,
    k,
    connectivity,
    cost,
    lowerBound,
    gap,
    ...budgetJson(result, plan),
    links: result.links.map((link) => linkJson(link, plan, benefits?.get(link.id))),
    unavoidable: unavoidableJson(result.unavoidable),
    ...(downtimes && { availability: availabilityJson(downtimes.design, downtimes) }),
    stats,
    blocker: blocker && blockerJson(blocker),
    warnings: [...warnings, ...waterWarnings(plan, result.links)],
  };
}

export interface ComparisonJson {
  readonly rows: readonly (Omit<ComparisonRow, "edge" | "node"> &
    Record<"edge" | "node", SolveJson>)[];
}

export const comparisonJson = (rows: readonly ComparisonRow[], plan: Plan): ComparisonJson => ({
  rows: rows.map((row) => ({
    ...row,
    edge: solveJson(row.edge, plan),
    node: solveJson(row.node, plan),
  })),
});

export const solveJsonWriter: Writer = {
  id: "json",
  label: "Result as JSON",
  extension: ".json",
  mediaType: "application/json",
  needsResult: true,
  // The rest belongs to the question, and this is the answer.
  lacks: ["site names", ...SITE_AMOUNTS, "hubs", "the currency"],
  write: ({ project, result }) =>
    `${JSON.stringify(result && solveJson(result, project.plan), null, 2)}\n`,
};

/** A design comes back as a network of its links. */
export const solveJsonReader: Reader = {
  id: "result-json",
  label: "Result as JSON",
  extensions: [],
  recognises: (source) => "lowerBound" in asObject(jsonOf(source)),
  read(source) {
    const problems: Draft["problems"][number][] = [];
    const links = asList(asObject(jsonOf(source)).links).flatMap((entry, index): DraftLink | [] => {
      const { cost, ...link } = asObject(entry);
      const [id, source, target] = [link.id, link.source, link.target].map(asText);
      const status = parseStatus(asText(link.status) ?? "");
      const place = `link ${index + 1}`;
      if (source && target && status && typeof cost === "number")
        return { id, source, target, cost, status, place };
      problems.push({
        place,
        message: "it lacks a source, a target, a cost or a status. Solve again.",
      });
      return [];
    });
    return { links, directions: "undirected", warnings: [], problems };
  },
};
