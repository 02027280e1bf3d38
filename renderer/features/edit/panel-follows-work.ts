import { useEffect } from "react";
import { isMapFocused } from "../../base/commands/focus";
import { useTools } from "../../map/tools";
import { useLayout } from "../../state/layout";
import { useProject } from "../../state/project";
import { hasSelection, useSelection } from "../../state/selection";

/** Brings up the tab that the planner is about to need, without ever opening a closed panel. */
export function PanelFollowsWork(): null {
  useEffect(() => {
    const stops = [
      useProject.subscribe(({ session, project }, previous) => {
        if (session === previous.session) return;
        useLayout.setState({
          panel: project.plan.network.sites.length === 0 ? "network" : "solve",
        });
      }),
      // The other tabs paint the map, and leaving one would take its picture away.
      useSelection.subscribe((selection) => {
        const isOnSettings = useLayout.getState().panel === "network";
        if (isOnSettings && hasSelection(selection) && isMapFocused())
          useLayout.setState({ panel: "inspect" });
      }),
      useLayout.subscribe(({ panel }, previous) => {
        if (panel === previous.panel || panel === "network" || panel === "inspect") return;
        useTools.setState({ tool: "select", linkFrom: null, corners: [], showsRiskGroups: false });
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
  return null;
}
