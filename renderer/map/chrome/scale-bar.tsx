import type { ReactNode } from "react";
import { roundStep } from "../../../src/picture/geometry";
import { formatNumber } from "../../../src/text/words";
import { useNetwork } from "../../state/project";
import { useShown } from "../shown";

const LONGEST_BAR = 100;

export function ScaleBar(): ReactNode {
  const { coordinates, sites } = useNetwork();
  const unitsPerPixel = useShown((shown) => shown.unitsPerPixel);
  if (sites.length > 0 && sites.every(({ position }) => !position)) {
    return <p className="scale-bar">Not to scale</p>;
  }
  const length = roundStep(LONGEST_BAR * unitsPerPixel);
  const inKm = length < 1 ? `${formatNumber(1000 * length)} m` : `${formatNumber(length)} km`;
  return (
    <p className="scale-bar">
      {coordinates === "geographic" ? inKm : formatNumber(length)}
      <span style={{ width: length / unitsPerPixel }} />
    </p>
  );
}
