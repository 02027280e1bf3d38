import type { ReactNode } from "react";
import { Button } from "../../base/ui";
import { isPanelShown, showPanel, useLayout } from "../../state/layout";
import { useMap } from "../../state/map";
import { useNetwork } from "../../state/project";
import { hasSelection, useSelection } from "../../state/selection";
import { describeSelection } from "../describe";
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
