import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { SOLVER_NODE_OPTIONS } from "../../../src/node/compiler-settings";
import type { SolveSettings } from "../../../src/jobs/protocol";
import type { Case } from "./cases";
import {
  ABLATIONS,
  type Ablation,
  type Measurement,
  type PeerRun,
  peerTimeLimit,
  type Run,
} from "./measurement";

export interface Bench {
  readonly dataFolder: string;
  /** solve-case.ts, bundled as the product is. */
  readonly caseScript: string;
  /** The same of another checkout. */
  readonly otherScript?: string;
  readonly ablations: readonly Ablation[];
  readonly peerCommand?: string;
}

/** A solve that runs this far past its limit has hung. */
const GRACE_SECONDS = 30;

function runMenger(benchCase: Case, bench: Bench, settings: SolveSettings): Run {
  const argument = JSON.stringify([benchCase, bench.dataFolder, settings]);
  const nodeArguments = [...SOLVER_NODE_OPTIONS, bench.caseScript, argument];
  const { stdout, stderr, signal } = spawnSync(process.execPath, nodeArguments, {
    encoding: "utf8",
    timeout: Math.ceil(1000 * (benchCase.timeLimit + GRACE_SECONDS)),
  });
  if (stdout) return JSON.parse(stdout) as Run;
  return { status: "crashed", message: stderr.trim() || `ended by ${signal}` };
}

function runPeer(benchCase: Case, bench: Bench, command: string): PeerRun {
  const { file, linksFile, k, connectivity, peerCall } = benchCase;
  const [program, ...leading] = [...command.split(" "), ...(peerCall?.form ? [peerCall.form] : [])];
  const path = join(bench.dataFolder, file!);
  const second = linksFile ? join(bench.dataFolder, linksFile) : String(k);
  const seconds = String(peerTimeLimit(benchCase));
  const { stdout, error, status } = spawnSync(
    program,
    [...leading, path, second, connectivity, seconds, ...(peerCall?.limits ?? [])],
    { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] },
  );
  if (error || status !== 0) throw new Error(`The peer failed on ${path}.`, { cause: error });
  const answer = JSON.parse(stdout.trim().split("\n").at(-1)!) as PeerRun;
  return { status: answer.status, seconds: answer.seconds, cost: answer.cost, bound: answer.bound };
}

/** One process at a time, the peer's straight after ours, so that both meet the same machine. */
export function measure(benchCase: Case, bench: Bench): Measurement {
  const { ablations, otherScript, peerCommand } = bench;
  return {
    ...benchCase,
    run: runMenger(benchCase, bench, {}),
    other: otherScript
      ? runMenger(benchCase, { ...bench, caseScript: otherScript }, {})
      : undefined,
    peer: peerCommand && benchCase.peerCall ? runPeer(benchCase, bench, peerCommand) : undefined,
    ablations: Object.fromEntries(
      ablations.map((ablation) => [ablation, runMenger(benchCase, bench, ABLATIONS[ablation])]),
    ),
  };
}
