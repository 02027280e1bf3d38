import { type ReactNode, useState } from "react";
import { changeSites } from "../../src/network/edits";
import type { Position, Site } from "../../src/network/model";
import { focusOn } from "../store/map";
import { editNetwork, useNetwork } from "../store/project";
import { NumberField } from "../ui";

const AXES = {
  geographic: [
    { axis: "y", label: "Latitude", unit: "°N", min: -90, max: 90 },
    { axis: "x", label: "Longitude", unit: "°E", min: -180, max: 180 },
  ],
  plane: [
    { axis: "x", label: "X" },
    { axis: "y", label: "Y" },
  ],
} as const;

export function PositionFields({ site }: { site: Site }): ReactNode {
  const { coordinates } = useNetwork();
  // A site without a position gets one only when both numbers are in.
  const [half, setHalf] = useState<Partial<Position>>({});
  const shown = site.position ?? half;

  function set(axis: "x" | "y", value: number): void {
    const { x, y, ...rest } = { ...shown, [axis]: value };
    if (x === undefined || y === undefined) return setHalf({ x, y });
    setHalf({});
    editNetwork("Move Site", (network) =>
      changeSites(network, [site.id], { position: { x, y, ...rest } }),
    );
    focusOn([site.id]);
  }

  return (
    <div className="field">
      <div className="columns">
        {AXES[coordinates].map(({ axis, ...field }) => (
          <NumberField
            key={axis}
            {...field}
            value={shown[axis]}
            onCommit={(value) => set(axis, value)}
          />
        ))}
      </div>
      {site.estimated && (
        <p className="field-hint">
          Estimated from its neighbours. Drag the site or type its true position.
        </p>
      )}
      {!site.position && (
        <p className="field-hint">
          It has no position. Where it is drawn changes no length or cost.
        </p>
      )}
    </div>
  );
}
