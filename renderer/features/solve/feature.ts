import { Eye, Play, Square } from "lucide-react";
import type { Command } from "../../base/commands/command";
import type { Feature } from "../../base/feature";
import { isSolving, startSolve, stopSolve, useSolve } from "../../state/jobs/solve-store";
import { showPanel } from "../../state/layout";
import { currentNetwork, currentProject } from "../../state/project";
import { DesignOnMap } from "./design-on-map";
import { SolveBar } from "./solve-bar";
import { SolvePanel } from "./solve-panel";

const COMMANDS: readonly Command[] = [
  {
    id: "solve.run",
    label: "Solve",
    menu: ["Design"],
    group: "solve",
    shortcut: "Mod+Enter",
    icon: Play,
    enabled: () => currentNetwork().sites.length > 1,
    run: () => {
      showPanel("solve");
      startSolve();
    },
  },
  {
    id: "solve.stop",
    label: "Stop",
    menu: ["Design"],
    group: "solve",
    shortcut: "Mod+.",
    stopsWork: true,
    icon: Square,
    enabled: isSolving,
    run: stopSolve,
  },
  {
    id: "solve.showDesign",
    label: "Show Design on Map",
    menu: ["View"],
    group: "design",
    icon: Eye,
    enabled: () => currentProject().latest !== null,
    checked: () => useSolve.getState().isDesignShown,
    run: () => useSolve.setState(({ isDesignShown }) => ({ isDesignShown: !isDesignShown })),
  },
];

export const solveFeature: Feature = {
  commands: () => COMMANDS,
  stores: [useSolve],
  panels: [{ id: "solve", label: "Solve", icon: Play, Content: SolvePanel }],
  Dialogs: DesignOnMap,
  TopBar: SolveBar,
};
