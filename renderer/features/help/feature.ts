import { CircleHelp, Info, Keyboard } from "lucide-react";
import type { Command } from "../../base/commands/command";
import type { Feature } from "../../base/feature";
import { showDialog } from "../../base/ui/dialog-store";
import { About } from "./about";
import { Guide } from "./guide";
import { Shortcuts } from "./shortcuts";
import "./help.css";

const IN_HELP = { menu: ["Help"], group: "help", withoutProject: true } as const;

const COMMANDS: readonly Command[] = [
  {
    ...IN_HELP,
    id: "help.guide",
    label: "Getting Started",
    shortcut: "F1",
    icon: CircleHelp,
    run: () => showDialog(Guide),
  },
  {
    ...IN_HELP,
    id: "help.shortcuts",
    label: "Keyboard Shortcuts",
    shortcut: "?",
    icon: Keyboard,
    run: () => showDialog(Shortcuts),
  },
  { ...IN_HELP, id: "help.about", label: "About Menger", icon: Info, run: () => showDialog(About) },
];

export const helpFeature: Feature = { commands: () => COMMANDS };
