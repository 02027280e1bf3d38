import { type ReactNode, useLayoutEffect, useRef, useMemo } from "react";
import { riskGroupsOf } from "../../src/network/requirement";
import { riskGroupOverlay } from "../../src/picture/overlays";
import { focusMap } from "../base/commands/focus";
import { useOverlay } from "../state/map";
import { useNetwork } from "../state/project";
import { Hint } from "./chrome/hint";
import { HoverCard } from "./chrome/hover-card";
import { Legend } from "./chrome/legend";
import { MapMenu } from "./chrome/map-menu";
import { RenameBox } from "./chrome/rename-box";
import { RubberBand } from "./chrome/rubber-band";
import { ScaleBar } from "./chrome/scale-bar";
import { SelectionBar } from "./chrome/selection-bar";
import { Toolbars } from "./chrome/toolbars";
import { ZoneDraft } from "./chrome/zone-draft";
import { mountMap } from "./mount";
import { useTools } from "./tools";
import "./map.css";

export function MapArea(): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    focusMap();
    return frame.current ? mountMap(frame.current) : undefined;
  }, []);

  return (
    <div className="map-area">
      <MapMenu>
        <div
          ref={frame}
          className="map"
          data-map
          role="application"
          aria-label="Map"
          aria-describedby="map-keys"
          tabIndex={0}
        />
      </MapMenu>
      <p id="map-keys" className="visually-hidden">
        N selects the next site, the arrow keys move it, Enter edits it, and F1 lists the other
        keys.
      </p>
      <RubberBand />
      <ZoneDraft />
      <Toolbars />
      <div className="map-top">
        <Hint />
        <SelectionBar />
      </div>
      <div className="map-bottom">
        <Legend />
        <ScaleBar />
      </div>
      <HoverCard />
      <RenameBox />
      <RiskGroupsOnMap />
    </div>
  );
}

function RiskGroupsOnMap(): null {
  const { links } = useNetwork();
  const isShown = useTools((tools) => tools.showsRiskGroups);
  const overlay = useMemo(() => {
    const groups = isShown ? [...riskGroupsOf(links).keys()] : [];
    return groups.length > 0 ? riskGroupOverlay(links, groups) : null;
  }, [links, isShown]);
  useOverlay("preview", overlay);
  return null;
}
