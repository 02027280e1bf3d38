import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import type { CandidateRule, Connectivity } from "../../../src/network/model";
import type { PlanOptions } from "../../../src/network/plan-options";
import { largeLimitCases, limitCases } from "./limit-cases";

/** The best design known and the best bound. They are equal where the optimum is known. */
export interface Reference {
  readonly cost: number;
  readonly lower: number;
}

export interface Case {
  readonly tier: Tier;
  readonly name: string;
  /** Within the data folder. Without one, the network is made from `seed`. */
  readonly file?: string;
  /** The same, where the links have a table of their own. */
  readonly linksFile?: string;
  readonly seed?: number;
  readonly k: number;
  readonly connectivity: Connectivity;
  readonly options: Omit<PlanOptions, "candidates"> & { candidates?: Partial<CandidateRule> };
  readonly timeLimit: number;
  readonly gap?: number;
  readonly reference?: Reference;
  /** Left out where the peer cannot read the case, or hold it in memory. */
  readonly peerCall?: PeerCall;
}

/** COMMAND [FORM] FILE LINKS|K node|edge SECONDS [LIMITS...] */
export interface PeerCall {
  readonly form?: string;
  readonly limits?: readonly string[];
  /** The case's own, unless the peer needs longer to give a time that can be compared. */
  readonly timeLimit?: number;
}

export const TIERS = [
  "quick",
  "paper",
  "k2",
  "scale",
  "planning",
  "streets",
  "corridors",
  "limits",
] as const;
export type Tier = (typeof TIERS)[number];

const BY_ROUNDED_DISTANCE = { cost: "distance", round: true } as const;
const EVERY_PAIR = { ...BY_ROUNDED_DISTANCE, candidates: { offer: "complete" } } as const;
const UPGRADE = { listedAs: "existing", distance: "geodesic" } as const;
const LARGE = ["kroA200", "lin318", "pcb442", "rat575", "pr1002", "pr2392", "fnl4461"];

function tableRows(folder: string, table: string) {
  const text = readFileSync(join(folder, table), "utf8");
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
}

function referenceRows(folder: string, table: string) {
  return tableRows(folder, table).map(({ file, k, connectivity, cost, lower = cost }) => ({
    file,
    name: file.replace(/^.*\/|\.\w+$/g, ""),
    k: Number(k),
    connectivity: connectivity as Connectivity,
    reference: { cost: Number(cost), lower: Number(lower) },
  }));
}

const paperCases = (referenceFolder: string, tier: Tier, timeLimit: number): Case[] =>
  referenceRows(referenceFolder, "optima.csv").map((row) => {
    const isTsplib = row.file.endsWith(".tsp");
    return {
      ...row,
      tier,
      file: join(isTsplib ? "tsplib" : "sndlib", row.file),
      options: isTsplib ? {} : { ...EVERY_PAIR, distance: "plane" },
      timeLimit,
      peerCall: {},
    };
  });

function scaleCases(): Case[] {
  const common = { tier: "scale", connectivity: "node", timeLimit: 60 } as const;
  const complete = LARGE.flatMap((name) =>
    [2, 3, 4, 5].map((k) => ({ ...common, name, file: `tsplib/${name}.tsp`, k, options: {} })),
  );
  const candidates = { offer: "nearest", nearest: 8 } as const;
  const options = { ...UPGRADE, ...BY_ROUNDED_DISTANCE, candidates };
  const sparse = [2, 3].map((k) => ({ ...common, name: "Kdl", file: "zoo/Kdl.gml", k, options }));
  return [...complete, ...sparse];
}

function planningCases(referenceFolder: string): Case[] {
  const common = { tier: "planning", timeLimit: 10 } as const;
  const upgrades = referenceRows(referenceFolder, "upgrades.csv").map((row) => ({
    ...row,
    ...common,
    options: { ...UPGRADE, ...EVERY_PAIR },
  }));
  const seeded = [1, 2, 3].flatMap((seed) =>
    (["node", "edge"] as const).map((connectivity) => {
      return { ...common, name: `tiers-${seed}`, seed, k: 2, connectivity, options: {} };
    }),
  );
  return [...upgrades, ...seeded];
}

const streetCases = (referenceFolder: string): Case[] =>
  tableRows(referenceFolder, "streets.csv").map(({ case: name, cost, lower }) => {
    const [city, junctions] = name.split("-");
    return {
      tier: "streets",
      name,
      file: `streets/${name}-nodes.csv`,
      linksFile: `streets/${city}-${junctions}-links.csv`,
      k: 2,
      connectivity: "node",
      options: {},
      timeLimit: Number(junctions) <= 1000 ? 5 : 20,
      reference: { cost: Number(cost), lower: Number(lower) },
      peerCall: { form: "streets", timeLimit: 120 },
    };
  });

const corridorCases = (): Case[] =>
  [
    { layer: "liege-3000", gap: 0 },
    { layer: "aleppo-20000", gap: 0.01 },
  ].map(({ layer, gap }) => ({
    tier: "corridors",
    name: `${layer}-mixed`,
    file: `streets/${layer}-mixed.csv`,
    k: 2,
    connectivity: "node",
    options: { corridors: `streets/${layer}.geojson`, rate: 1000 },
    timeLimit: 60,
    gap,
  }));

export function casesOf(tier: Tier, referenceFolder: string): Case[] {
  switch (tier) {
    case "quick":
      return paperCases(referenceFolder, tier, 10).filter(
        ({ k, connectivity }) => k === (connectivity === "node" ? 3 : 4),
      );
    case "paper":
      return paperCases(referenceFolder, tier, 60).filter(({ k }) => k >= 3);
    case "k2":
      return paperCases(referenceFolder, tier, 60).filter(({ k }) => k === 2);
    case "scale":
      return scaleCases();
    case "planning":
      return planningCases(referenceFolder);
    case "streets":
      return streetCases(referenceFolder);
    case "corridors":
      return corridorCases();
    case "limits":
      return [...limitCases(tableRows(referenceFolder, "limits.csv")), ...largeLimitCases()];
  }
}
