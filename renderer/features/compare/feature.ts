import { Coins, Scale, Square, Timer } from "lucide-react";
import { hasBudget } from "../../../src/network/budgets";
import type { Command } from "../../base/commands/command";
import type { Feature } from "../../base/feature";
import { isPanelShown } from "../../state/layout";
import { currentNetwork, currentPlan } from "../../state/project";
import { followRequirement, startCompare, stopCompare, useCompare } from "./compare-store";
import { drawFrontier, stopFrontier, useFrontier } from "./frontier/frontier-store";
import { startLatency, stopLatency, useLatency } from "./latency/latency-store";
import { showQuestion } from "./question";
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
      showQuestion("protection");
      if (!hasBudget(currentPlan())) startCompare();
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
      showQuestion("latency");
      if (!hasBudget(currentPlan())) startLatency();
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
  {
    id: "frontier.run",
    label: "Draw the Frontier of Budgets",
    menu: ["Design"],
    group: "compare",
    icon: Coins,
    enabled: () => currentNetwork().sites.length > 1,
    run: () => {
      showQuestion("weight");
      drawFrontier();
    },
  },
  {
    id: "frontier.stop",
    label: "Stop Drawing the Frontier",
    menu: ["Design"],
    group: "compare",
    icon: Square,
    stopsWork: true,
    enabled: () => useFrontier.getState().isRunning,
    run: stopFrontier,
  },
];

export const compareFeature: Feature = {
  commands: () => COMMANDS,
  stores: [useCompare, useLatency, useFrontier],
  panels: [{ id: "compare", label: "Compare", icon: Scale, Content: Questions }],
};
