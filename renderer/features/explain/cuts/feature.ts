import { Route, Scissors, Sigma } from "lucide-react";
import type { Command } from "../../../base/commands/command";
import type { Feature } from "../../../base/feature";
import { CutsPanel, showCuts } from "./cuts-panel";

const PLACE = { menu: ["Design"], group: "inspect" } as const;

const COMMANDS: readonly Command[] = [
  {
    ...PLACE,
    id: "cuts.critical",
    label: "Critical Cuts",
    icon: Scissors,
    run: () => showCuts("critical"),
  },
  {
    ...PLACE,
    id: "cuts.paths",
    label: "Paths Between Two Sites",
    icon: Route,
    run: () => showCuts("paths"),
  },
  {
    ...PLACE,
    id: "cuts.proof",
    label: "The Solver’s Proof",
    icon: Sigma,
    run: () => showCuts("proof"),
  },
];

export const cutsFeature: Feature = {
  commands: () => COMMANDS,
  panels: [{ id: "cuts", label: "Cuts", icon: Scissors, Content: CutsPanel }],
};
