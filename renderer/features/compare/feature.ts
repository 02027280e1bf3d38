import { Scale, Square } from "lucide-react";
import type { Command } from "../../base/commands/command";
import type { Feature } from "../../base/feature";
import { isPanelShown, showPanel } from "../../state/layout";
import { currentNetwork } from "../../state/project";
import { ComparePanel } from "./compare-panel";
import { followRequirement, startCompare, stopCompare, useCompare } from "./compare-store";

const COMMANDS: readonly Command[] = [
  {
    id: "compare.run",
    label: "Compare Link and Site Protection",
    menu: ["Design"],
    group: "compare",
    shortcut: "Mod+Shift+Enter",
    icon: Scale,
    enabled: () => currentNetwork().sites.length > 1,
    run: () => {
      // A range that is out of sight is not what the planner is asking about.
      if (!isPanelShown("compare")) followRequirement();
      showPanel("compare");
      startCompare();
    },
  },
  {
    id: "compare.stop",
    label: "Stop Comparing",
    menu: ["Design"],
    group: "compare",
    icon: Square,
    stopsWork: true,
    enabled: () => useCompare.getState().run !== null,
    run: stopCompare,
  },
];

export const compareFeature: Feature = {
  commands: () => COMMANDS,
  stores: [useCompare],
  panels: [{ id: "compare", label: "Compare", icon: Scale, Content: ComparePanel }],
};
