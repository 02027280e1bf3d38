import { Scale, Square } from "lucide-react";
import type { Command } from "../commands/command";
import type { Feature } from "../shell/feature";
import { showPanel } from "../store/layout";
import { currentNetwork } from "../store/project";
import { ComparePanel } from "./compare-panel";
import { startCompare, stopCompare, useCompare } from "./compare-store";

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
    enabled: () => useCompare.getState().run !== null,
    run: stopCompare,
  },
];

export const compareFeature: Feature = {
  commands: () => COMMANDS,
  stores: [useCompare],
  panels: [{ id: "compare", label: "Compare", icon: Scale, Content: ComparePanel }],
};
