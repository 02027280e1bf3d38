import type { ReactNode } from "react";
import { CommandButton } from "../../base/commands/command-button";
import { Button } from "../../base/ui";
import { useMap } from "../../state/map";
import { useProject } from "../../state/project";
import { FEWEST_CORNERS, finishZone } from "../gestures/draw-zone";
import { chooseTool, useTools } from "../tools";

/** Fewer sites than this cannot be given two paths each. */
const ENOUGH_SITES = 3;

/** One line over the map that says what a click does, or what to do next. */
export function Hint(): ReactNode {
  const hint = useHint();
  return (
    <div role="status">
      {hint && (
        <div className="map-card map-note">
          <span>{hint.text}</span>
          {hint.action}
        </div>
      )}
    </div>
  );
}

const done = (onClick: () => void): ReactNode => (
  <Button size="small" onClick={onClick}>
    Done
  </Button>
);

function useHint(): { text: string; action?: ReactNode } | null {
  const picker = useMap((map) => map.picker);
  const tool = useTools((tools) => tools.tool);
  const isLinking = useTools((tools) => tools.linkFrom !== null);
  const cornerCount = useTools((tools) => tools.corners.length);
  const showsRiskGroups = useTools((tools) => tools.showsRiskGroups);
  const siteCount = useProject(({ project }) => project.plan.network.sites.length);
  const isUnsolved = useProject(({ project }) => project.latest === null);
  const doneWithTool = done(() => chooseTool("select"));

  if (picker) return { text: picker.prompt, action: done(picker.onDone) };
  if (tool === "zone") {
    if (cornerCount < FEWEST_CORNERS)
      return { text: "Click the corners of dear or forbidden ground.", action: doneWithTool };
    return {
      text: "Click more corners. Backspace takes one back.",
      action: (
        <Button size="small" onClick={finishZone}>
          Close the zone
        </Button>
      ),
    };
  }
  if (siteCount === 0) {
    const text =
      tool === "site"
        ? "Click to place your first site. Scroll to zoom, drag to move the map."
        : "Double-click to place your first site.";
    return { text, action: <CommandButton id="file.import" size="small" /> };
  }
  if (tool === "link") {
    const text = isLinking
      ? "Click the next site. Esc ends the chain."
      : "Click one site and then another, or drag between them.";
    return { text, action: doneWithTool };
  }
  if (tool === "site") {
    if (siteCount < ENOUGH_SITES || !isUnsolved)
      return {
        text: "Click to place more sites. Double-click one to name it.",
        action: doneWithTool,
      };
    return {
      text: "Place more sites, or press Solve: Menger chooses the links.",
      action: doneWithTool,
    };
  }
  if (showsRiskGroups) {
    return {
      text: "The links of a risk group fail together.",
      action: done(() => useTools.setState({ showsRiskGroups: false })),
    };
  }
  return null;
}
