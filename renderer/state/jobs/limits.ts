import { create } from "zustand";
import type { SolveSettings } from "../../../src/jobs/protocol";

/** When to stop early. They hold for every solve, comparison and question about a link. */
export const useLimits = create<Pick<SolveSettings, "timeLimitSeconds" | "gap">>(() => ({}));
