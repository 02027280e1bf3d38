/** How files are read and what plan they make, as the command and the library say it. */
import { quoted } from "../text/words";
import { withoutBudgets } from "./budgets";
import { without, recordOf } from "./collections";
import { InputError } from "./input-error";
import type { CandidateRule, Connectivity, CostRule, Plan, Factor, Outages } from "./model";
import { withGroupAvailability } from "./outages";
import { GENERAL_LIMITS, typedLimit, withPathLimits, type LimitName } from "./path-limits";

/** Each overrides a project's own setting. */
export interface PlanOptions {
  readonly k?: number;
  readonly connectivity?: Connectivity;
  /** Ids or names. No other site is then a hub. */
  readonly hubs?: string | readonly string[];
  readonly acceptUnavoidable?: boolean;
  /** A length, or a one-way delay such as "5ms". "none" lifts a project's own limit. */
  readonly maxPath?: number | string;
  readonly maxPathFailed?: number | string;
  readonly maxHops?: number | "none";
  readonly maxHopsFailed?: number | "none";
  readonly maxDetour?: number | "none";
  /** Running totals, a phase each. "none" lifts a project's own. */
  readonly budget?: number | readonly number[] | "none";
  /** The column of the sites that gives their weights. */
  readonly weight?: string;
  /** Files of lines, in place of a project's own. */
  readonly corridors?: string | readonly string[];
  /** A table of prices for the corridors. */
  readonly rates?: string;
  readonly candidates?: "listed" | "complete" | `nearest:${number}`;
  readonly maxLength?: number;
  readonly allowParallel?: boolean;
  readonly listedAs?: "candidate" | "existing";
  readonly decimal?: "point" | "comma";
  readonly encoding?: string;
  /** In metres, by which lines and sites may miss each other and still be joined. */
  readonly snap?: number;
  /** In metres: listed links that run this close together become risk groups. */
  readonly sharedWithin?: number;
  readonly cost?: CostRule["basis"];
  readonly rate?: number;
  readonly fixed?: number;
  readonly round?: boolean;
  readonly distance?: CostRule["distance"];
  readonly routeFactor?: number;
  readonly currency?: string;
  readonly waterFactor?: Factor;
  readonly waterFixed?: number;
  readonly abroadFactor?: Factor;
  /** Files of polygons, which take the place of a project's zones. */
  readonly zones?: string | readonly string[];
  /** Cuts per 1,000 km a year. */
  readonly cutRate?: number;
  readonly repairHours?: number;
  /** By the name of a risk group. */
  readonly groupAvailability?: Readonly<Record<string, number>>;
  readonly preparedBy?: string;
}

const overriding = <T extends object>(own: T, given: Partial<T>): T => ({
  ...own,
  ...without(given),
});

function outagesWith({ outages, network }: Plan, options: PlanOptions): Outages | undefined {
  const rates = without({ cutRate: options.cutRate, repairHours: options.repairHours });
  let merged = Object.keys(rates).length > 0 ? { ...outages, ...rates } : outages;
  for (const [name, availability] of Object.entries(options.groupAvailability ?? {})) {
    if (!network.links.some(({ riskGroups }) => riskGroups?.includes(name))) {
      throw InputError.at("--group-availability", `no link is in a risk group ${quoted(name)}.`);
    }
    merged = withGroupAvailability(merged, name, availability);
  }
  return merged;
}

export function withOptions(plan: Plan, options: PlanOptions): Plan {
  const { k, connectivity, maxLength, allowParallel } = options;
  const { cost: basis, rate, fixed, round, distance, routeFactor, currency } = options;
  const { waterFactor, waterFixed, abroadFactor } = options;
  const [offer, nearest] = options.candidates?.split(":") ?? [];
  const { budget } = options;
  const ruled: Plan = {
    ...(budget === "none" ? withoutBudgets(plan) : plan),
    ...without({
      budgets: budget === undefined || budget === "none" ? undefined : [budget].flat(),
      acceptUnavoidable: options.acceptUnavoidable,
      outages: outagesWith(plan, options),
      preparedBy: options.preparedBy,
      corridors: plan.corridors && overriding(plan.corridors, { snap: options.snap }),
    }),
    requirement: overriding(plan.requirement, { k, connectivity }),
    candidates: overriding(plan.candidates, {
      offer: offer as CandidateRule["offer"],
      nearest: nearest ? Number(nearest) : undefined,
      maxLength,
      allowParallel,
    }),
    costs: overriding(plan.costs, {
      basis,
      rate,
      fixed,
      round,
      distance,
      routeFactor,
      currency,
      waterFactor,
      waterFixed,
      abroadFactor,
    }),
  };
  const given = GENERAL_LIMITS.filter((name) => options[name] !== undefined);
  return withPathLimits(
    ruled,
    recordOf(given, (name) => limitOption(name, options[name])),
  );
}

function limitOption(name: LimitName, given?: number | string): number | undefined {
  if (given === "none") return undefined;
  if (typeof given !== "string") return given;
  const place = `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
  // A script writes a bare number with a decimal point.
  return typedLimit(name, given, place, given.includes(",") ? undefined : ".");
}

/** An option that changes nothing is most likely a misunderstanding. */
export function idleOptionWarnings(plan: Plan, options: PlanOptions): string[] {
  const { network, candidates, costs } = plan;
  if (candidates.offer !== "listed") return [];
  const warnings: string[] = [];
  if (options.maxLength !== undefined || options.allowParallel) {
    warnings.push(
      "--max-length and --allow-parallel apply to generated candidates, and there are none. " +
        "Add --candidates complete or --candidates nearest:N.",
    );
  }
  if (plan.corridors) {
    const isIdle =
      network.links.length === 0 && (options.fixed ?? options.routeFactor) !== undefined;
    return isIdle
      ? [
          ...warnings,
          "--fixed and --route-factor do not apply along corridors, where a price goes by length alone.",
        ]
      : warnings;
  }
  const { rate, fixed, routeFactor, waterFactor, waterFixed, abroadFactor, zones } = options;
  const ofZones = zones ? (costs.zones ?? []).map(({ factor }) => factor) : [];
  const setsRule = [
    rate,
    fixed,
    routeFactor,
    waterFactor,
    waterFixed,
    abroadFactor,
    ...ofZones,
  ].some((v) => typeof v === "number");
  if (setsRule && costs.basis === "own" && network.links.every(({ cost }) => cost !== undefined)) {
    warnings.push(
      "Every link has its own cost, so the cost rule is not used. Add --cost distance to use it.",
    );
  }
  return warnings;
}
