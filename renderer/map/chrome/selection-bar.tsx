import type { ReactNode } from "react";
import { describeSelection } from "../../inspector/describe";
import { isPanelShown, showPanel, useLayout } from "../../store/layout";
import { useMap } from "../../store/map";
import { useNetwork } from "../../store/project";
import { hasSelection, useSelection } from "../../store/selection";
import { Button } from "../../ui";
import { useTools } from "../tools";

/** Names the selection for screen readers, and for everyone while the inspector is out of sight. */
export function SelectionBar(): ReactNode {
  const network = useNetwork();
  const selection = useSelection();
  const isInspected = useLayout((layout) => isPanelShown("inspect", layout));
  const isDrawing = useTools(({ tool }) => tool === "site" || tool === "link");
  const isPicking = useMap((map) => map.picker !== null);
  const isShown = hasSelection(selection) && !isInspected && !isDrawing && !isPicking;
  return (
    <div className={isShown ? "map-card map-note" : "visually-hidden"}>
      <span className="truncate" role="status">
        {hasSelection(selection) && describeSelection(network, selection)}
      </span>
      {isShown && (
        <Button size="small" onClick={() => showPanel("inspect")}>
          Inspect
        </Button>
      )}
    </div>
  );
}
