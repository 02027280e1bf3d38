import type { Statistics } from "../../../src/engine/types";
import type { SolveSettings } from "../../../src/jobs/protocol";
import type { SolveResult, SolveStats } from "../../../src/network/result";
import type { Case, Reference } from "./cases";

export interface Solve
  extends SolveStats, Pick<SolveResult, "status" | "cost" | "lowerBound" | "gap"> {
  readonly separators?: Statistics["separators"];
  readonly sites: number;
  readonly firstDesignSeconds: number | null;
  readonly peakMegabytes: number;
}

export interface Crash {
  readonly status: "crashed";
  readonly message: string;
}

export type Run = Solve | Crash;

export interface PeerRun {
  readonly status: "optimal" | "timelimit";
  readonly seconds: number;
  readonly cost: number | null;
  readonly bound: number;
}

/** The paper's runs 2 and 3, of its Tables 7 and 8. */
export const ABLATIONS = {
  reductions: { reductions: false },
  cuts: { cuts: "basic" },
} as const satisfies Record<string, SolveSettings>;
export type Ablation = keyof typeof ABLATIONS;

export interface Measurement extends Case {
  readonly run: Run;
  readonly ablations: Partial<Record<Ablation, Run>>;
  readonly peer?: PeerRun;
  /** The run of another checkout. */
  readonly other?: Run;
}

export interface Results {
  readonly machine: string;
  readonly measurements: readonly Measurement[];
}

export const caseLabel = ({ name, k, connectivity }: Case) => `${name}, k = ${k}, ${connectivity}`;

/** A miss counts as the time limit. */
export const chargedSeconds = (run: Run, { timeLimit, gap = 0 }: Case) =>
  run.status === "optimal" || (run.status === "feasible" && run.gap! <= gap)
    ? run.seconds
    : timeLimit;

export const peerTimeLimit = ({ peerCall, timeLimit }: Case) => peerCall?.timeLimit ?? timeLimit;

export const peerSeconds = (m: Measurement) =>
  m.peer!.status === "optimal" ? m.peer!.seconds : peerTimeLimit(m);

const exceeds = (a: number, b: number) => a > b + 1e-6 * Math.max(1, Math.abs(b));

function disagreement(run: Run, known: Reference | undefined, whose: string): string | null {
  if (run.status === "crashed") return run.message;
  if (!known) return null;
  if (run.status === "infeasible")
    return `called impossible, against ${whose} cost of ${known.cost}`;
  const bound = Math.max(run.lowerBound, run.rootBound);
  if (exceeds(bound, known.cost))
    return `the bound ${bound} is above ${whose} cost of ${known.cost}`;
  if (run.cost !== null && exceeds(known.lower, run.cost)) {
    return `the cost ${run.cost} is below ${whose} bound of ${known.lower}`;
  }
  return null;
}

/** With the reference, with the peer, and of an ablation with the full run. */
export function disagreements(measurement: Measurement): string[] {
  const { run, ablations, reference, peer } = measurement;
  const ofPeer = peer && { cost: peer.cost ?? Infinity, lower: peer.bound };
  const ofFullRun =
    run.status === "crashed" ? undefined : { cost: run.cost ?? Infinity, lower: run.lowerBound };
  const found = [
    disagreement(run, reference, "the reference's") ?? disagreement(run, ofPeer, "the peer's"),
    ...Object.entries(ablations).map(([without, other]) => {
      const message =
        disagreement(other, reference, "the reference's") ??
        disagreement(other, ofFullRun, "the full run's");
      return message && `without ${without}, ${message}`;
    }),
  ];
  return found.flatMap((message) => (message ? `${caseLabel(measurement)}: ${message}` : []));
}
