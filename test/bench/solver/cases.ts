import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import type { CandidateRule, Connectivity } from "../../../src/network/model";
import type { PlanOptions } from "../../../src/network/plan-options";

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
  readonly seed?: number;
  readonly k: number;
  readonly connectivity: Connectivity;
  readonly options: Omit<PlanOptions, "candidates"> & { candidates?: Partial<CandidateRule> };
  readonly timeLimit: number;
  readonly reference?: Reference;
  /** The peer reads only the paper's kind of instance, and holds all its pairs in memory. */
  readonly suitsPeer?: boolean;
}

export const TIERS = ["quick", "paper", "k2", "scale", "planning"] as const;
export type Tier = (typeof TIERS)[number];

const BY_ROUNDED_DISTANCE = { cost: "distance", round: true } as const;
const EVERY_PAIR = { ...BY_ROUNDED_DISTANCE, candidates: { offer: "complete" } } as const;
const UPGRADE = { listedAs: "existing", distance: "geodesic" } as const;
const LARGE = ["kroA200", "lin318", "pcb442", "rat575", "pr1002", "pr2392", "fnl4461"];

function referenceRows(folder: string, table: string) {
  const text = readFileSync(join(folder, table), "utf8");
  const { data } = Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true });
  return data.map(({ file, k, connectivity, cost, lower = cost }) => ({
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
      suitsPeer: true,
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
  }
}
