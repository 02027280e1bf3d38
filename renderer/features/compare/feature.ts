import { Scale, Square, Timer } from "lucide-react";
import type { Command } from "../../base/commands/command";
import type { Feature } from "../../base/feature";
import { isPanelShown, showPanel } from "../../state/layout";
import { currentNetwork } from "../../state/project";
import { followRequirement, startCompare, stopCompare, useCompare } from "./compare-store";
import { startLatency, stopLatency, useLatency } from "./latency/latency-store";
import { Questions } from "./questions";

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
      useLatency.setState({ isShown: false });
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
  {
    id: "latency.run",
    label: "Compare Cost and Latency",
    menu: ["Design"],
    group: "compare",
    icon: Timer,
    enabled: () => currentNetwork().sites.length > 1,
    run: () => {
      useLatency.setState({ isShown: true });
      showPanel("compare");
      startLatency();
    },
  },
  {
    id: "latency.stop",
    label: "Stop Comparing Latency",
    menu: ["Design"],
    group: "compare",
    icon: Square,
    stopsWork: true,
    enabled: () => useLatency.getState().isRunning,
    run: stopLatency,
  },
];

export const compareFeature: Feature = {
  commands: () => COMMANDS,
  stores: [useCompare, useLatency],
  panels: [{ id: "compare", label: "Compare", icon: Scale, Content: Questions }],
};
