/** Stretches and spots that an overlay points out, as with a highlighter pen under the links. */
import type { Point } from "./geometry";
import { splitAtSeam } from "./link-lines";
import type { Overlay } from "./overlay";
import { type Projection, toDrawing } from "./projection";

export const TRACE_STYLE = { colour: "#f59e0b", opacity: 0.45, width: 18 } as const;

/** A spot is a line of no length, which a round cap turns into a disc. */
export const traceLines = (projection: Projection, { traces = [] }: Overlay): Point[][] =>
  traces.flatMap((trace) =>
    splitAtSeam(
      projection,
      (trace.length === 1 ? [...trace, ...trace] : trace).map((at) => toDrawing(projection, at)),
    ),
  );
