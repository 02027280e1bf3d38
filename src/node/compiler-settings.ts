/** V8 compiles the engine while it runs. Left to its defaults, that takes much of a short solve. */
import { setFlagsFromString } from "node:v8";

/** Fits the compiler's threads to the cores. Node's default of four crowds out the solver on a small machine. */
export const SOLVER_NODE_OPTIONS = ["--v8-pool-size=0"];

/**
 * Keeps the hot loops of HiGHS from queueing behind its lukewarm ones. Call it before the engine is loaded.
 * It is not among the options above, since Node refuses to start with a flag that its V8 no longer has.
 */
export function optimiseOnlyHotWasm(): void {
  setFlagsFromString("--wasm-tiering-budget=50000000");
}
