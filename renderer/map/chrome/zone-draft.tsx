import type { ReactNode } from "react";
import type { Position } from "../../../src/network/model";
import { pathData } from "../../../src/picture/geometry";
import type { MapView } from "../map-view";
import { useShown } from "../shown";
import { useTools } from "../tools";
import { usePointer } from "./use-pointer";

/** The zone being drawn, through its corners and the pointer. */
export function ZoneDraft(): ReactNode {
  const corners = useTools((tools) => tools.corners);
  const view = useShown((shown) => shown.view);
  return view && corners.length > 0 && <Draft view={view} corners={corners} />;
}

function Draft({ view, corners }: { view: MapView; corners: readonly Position[] }): ReactNode {
  const pointer = usePointer(view);
  const points = corners.map((corner) => view.camera.screenPointOf(corner));
  return (
    <svg className="rubber-band" aria-hidden>
      <path d={pathData([pointer ? [...points, pointer] : points], true)} />
      {points.map(({ x, y }, index) => (
        <circle key={index} cx={x} cy={y} r={index === 0 ? 7 : 3} />
      ))}
    </svg>
  );
}
