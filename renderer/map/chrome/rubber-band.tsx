import type { ReactNode } from "react";
import type { MapView } from "../map-view";
import { useShown } from "../shown";
import { useTools } from "../tools";
import { usePointer } from "./use-pointer";

/** The link being drawn, from its first site to the pointer. */
export function RubberBand(): ReactNode {
  const from = useTools((tools) => tools.linkFrom);
  const view = useShown((shown) => shown.view);
  return view && from !== null && <Band key={from} view={view} from={from} />;
}

function Band({ view, from }: { view: MapView; from: string }): ReactNode {
  const pointer = usePointer(view);

  const mark = view.scene.sites.get(from);
  if (!mark) return null;
  const start = view.camera.onScreen(mark.at);
  const end = pointer ?? start;
  return (
    <svg className="rubber-band" aria-hidden>
      <circle cx={start.x} cy={start.y} r={9} />
      <line x1={start.x} y1={start.y} x2={end.x} y2={end.y} />
    </svg>
  );
}
