import { useEffect, useState } from "react";
import { surfaceOf } from "../../../../src/ground/surface";
import type { Network, Position } from "../../../../src/network/model";
import type { Theme } from "../../../../src/picture/palette";
import { workerPool } from "../../../base/workers/worker-pool";
import { useImport } from "../../../state/import-store";
import type { CloseUp } from "./join-list";
import type { ReadingTasks } from "./reader-worker";
import type { Found, Reading, ReadRequest } from "./reading";

interface Answer {
  /** What was asked. While it is not the latest request, the answer is for show only. */
  readonly request: ReadRequest;
  readonly reading: Reading;
  readonly svg?: string;
}

/** More than these are a blot in the preview, and slow to paint. */
const MOST_LINKS_DRAWN = 5_000;

export const runReader = workerPool<ReadingTasks>(
  () => new Worker(new URL("./reader-worker.ts", import.meta.url), { type: "module" }),
  1,
);

const spotsOf = (found: Found): Position[] =>
  found.kind === "network" ? (found.joins ?? []).map(({ at }) => at) : [];

/** The reading comes first, since laying out a picture can take longer. */
async function readAndDraw(
  request: ReadRequest,
  theme: Theme,
  signal: AbortSignal,
  show: (answer: Answer) => void,
): Promise<void> {
  if (request.open) {
    const isPart = await runReader("isPartOf", [request.open, request], signal);
    if (signal.aborted) return;
    if (isPart.status === "done" && isPart.value) {
      return useImport.setState({ destination: "add", isUndecided: false });
    }
  }
  const reply = await runReader("read", [request], signal);
  if (reply.status !== "done") {
    const place = request.files.map(({ name }) => name).join(", ");
    const problems =
      "problems" in reply
        ? reply.problems
        : [{ place, message: `reading stopped through a fault in Menger (${reply.message}).` }];
    return show({ request, reading: { tables: [], found: null, problems } });
  }
  const reading = reply.value;
  show({ request, reading });
  const { found } = reading;
  const whole = (found?.kind === "network" ? found.project.plan : request.plan)?.network;
  if (!found || !whole?.sites.length) return;
  const network = whole.links.length > MOST_LINKS_DRAWN ? { ...whole, links: [] } : whole;
  const background = found.kind === "background" ? found.background : null;
  const picture = await runReader(
    "draw",
    [
      network,
      background,
      theme,
      {
        spots: spotsOf(found),
        corridors: found.kind === "network" ? found.project.plan.corridors : undefined,
      },
    ],
    signal,
  );
  if (picture.status === "done") show({ request, reading, svg: picture.value });
}

/** Each request stops the one before it. Null until the first answer. */
export function useReading(request: ReadRequest, theme: Theme): Answer | null {
  const [answer, setAnswer] = useState<Answer | null>(null);
  useEffect(() => {
    const stop = new AbortController();
    void readAndDraw(request, theme, stop.signal, setAnswer);
    return () => stop.abort();
  }, [request, theme]);
  return answer;
}

/** On the globe, a close-up shows at least this far around its place. */
const LEAST_RADIUS_KM = 0.25;

/** Undefined until that very place has been drawn. */
export function useCloseUp(
  network: Network | null,
  closeUp: CloseUp | null,
  theme: Theme,
): string | undefined {
  const [drawn, setDrawn] = useState<{ closeUp: CloseUp; svg: string } | null>(null);
  useEffect(() => {
    if (!network || !closeUp) return undefined;
    const stop = new AbortController();
    const { at, radius } = closeUp;
    const { isGlobe, scaleAt } = surfaceOf(network.coordinates);
    const reach = Math.max(2 * radius, isGlobe ? LEAST_RADIUS_KM : 1);
    const [perX, perY] = scaleAt(at.y);
    const closeUpOn = [-reach, reach].map((step) => ({
      x: at.x + step / perX,
      y: at.y + step / perY,
    }));
    void runReader("draw", [network, null, theme, { spots: [at], closeUpOn }], stop.signal).then(
      (picture) => picture.status === "done" && setDrawn({ closeUp, svg: picture.value }),
    );
    return () => stop.abort();
  }, [network, closeUp, theme]);
  return drawn?.closeUp === closeUp ? drawn?.svg : undefined;
}
