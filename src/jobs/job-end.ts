import type { JobEvent } from "./protocol";

export function endsJob({ type }: JobEvent): boolean {
  return type === "done" || type === "refused" || type === "failed";
}

export function solverCrash(cause: string): JobEvent {
  return { type: "failed", message: `The solver stopped unexpectedly (${cause}).` };
}
