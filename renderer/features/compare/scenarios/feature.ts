import { BookmarkPlus, Layers } from "lucide-react";
import type { Command } from "../../../base/commands/command";
import type { Feature } from "../../../base/feature";
import { currentProject } from "../../../state/project";
import { keepScenario } from "./actions";
import { ScenariosPanel } from "./scenarios-panel";

const KEEP: Command = {
  id: "scenarios.keep",
  label: "Keep as Scenario…",
  menu: ["Design"],
  group: "scenarios",
  icon: BookmarkPlus,
  enabled: () => currentProject().latest !== null,
  run: () => {
    const { latest } = currentProject();
    return latest && keepScenario(latest);
  },
};

export const scenariosFeature: Feature = {
  commands: () => [KEEP],
  panels: [{ id: "scenarios", label: "Scenarios", icon: Layers, Content: ScenariosPanel }],
};
