import { type ReactNode, useRef } from "react";
import { changeSites } from "../../../../src/network/edits";
import { InputError } from "../../../../src/network/input-error";
import type { Site } from "../../../../src/network/model";
import { readDegrees, readNumber, splitPosition, writtenNumber } from "../../../../src/text/typed";
import { TextField } from "../../../base/ui";
import { focusOn } from "../../../state/map";
import { editNetwork, useNetwork } from "../../../state/project";

const AXES = {
  geographic: [
    { axis: "y", label: "Latitude", unit: "°N", read: (text: string) => readDegrees(text, "lat") },
    { axis: "x", label: "Longitude", unit: "°E", read: (text: string) => readDegrees(text, "lon") },
  ],
  plane: [
    { axis: "x", label: "X", unit: undefined, read: readNumber },
    { axis: "y", label: "Y", unit: undefined, read: readNumber },
  ],
} as const;

export function PositionFields({ site }: { site: Site }): ReactNode {
  const { coordinates } = useNetwork();
  const axes = AXES[coordinates];
  const isGeographic = coordinates === "geographic";
  const inputs = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];

  /** Either field takes a whole position. A site without one gets it only when both halves are in. */
  function take(typedAt: number, text: string): void {
    const both = splitPosition(text, isGeographic);
    const position = { x: NaN, y: NaN, ...site.position };
    axes.forEach(({ axis, label, read }, at) => {
      const isTyped = both !== undefined || at === typedAt;
      if (!isTyped && site.position) return;
      const reading = read(both?.[at] ?? inputs[at].current?.value ?? "");
      if ("problem" in reading)
        throw InputError.at(label, isTyped ? reading.problem : `Enter ${label} too.`);
      position[axis] = reading.value;
    });
    editNetwork("Move Site", (network) => changeSites(network, [site.id], { position }));
    focusOn([site.id]);
  }

  const written = isGeographic ? String : writtenNumber;
  return (
    <div className="field">
      <div className="columns">
        {axes.map(({ axis, label, unit }, at) => (
          <TextField
            key={axis}
            ref={inputs[at]}
            label={label}
            unit={unit}
            value={site.position ? written(site.position[axis]) : ""}
            onCommit={(text) => take(at, text)}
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
