import {
  ClipboardPaste,
  Copy,
  CopyPlus,
  Redo2,
  Scissors,
  Search,
  Trash2,
  Undo2,
} from "lucide-react";
import type { Command } from "../../base/commands/command";
import { editTarget, editTargets } from "../../base/commands/edit-target";
import { showDialog } from "../../base/ui/dialog-store";
import { selectedSites } from "../../map/actions";
import { focusOn } from "../../state/map";
import { currentNetwork, redo, undo, useProject } from "../../state/project";
import { currentSelection, hasSelection, select } from "../../state/selection";
import { duplicateSelection, MAP_TARGET } from "./clipboard";
import { FindSite } from "./site-search";

editTargets.map = MAP_TARGET;

const hasSites = (): boolean => currentNetwork().sites.length > 0;

export function historyCommands(): Command[] {
  const { past, future } = useProject.getState();
  const named = (verb: string, step?: { label: string }): string =>
    step ? `${verb} ${step.label}` : verb;
  return [
    {
      id: "edit.undo",
      label: named("Undo", past.at(-1)),
      menu: ["Edit"],
      group: "history",
      shortcut: "Mod+Z",
      icon: Undo2,
      enabled: () => past.length > 0,
      run: undo,
    },
    {
      id: "edit.redo",
      label: named("Redo", future.at(-1)),
      menu: ["Edit"],
      group: "history",
      shortcut: "Mod+Shift+Z",
      otherShortcuts: ["Mod+Y"],
      icon: Redo2,
      enabled: () => future.length > 0,
      run: redo,
    },
  ];
}

const ON_SELECTION = { menu: ["Edit"], group: "clipboard", enabled: () => hasSelection() } as const;

export const EDIT_COMMANDS: readonly Command[] = [
  {
    ...ON_SELECTION,
    id: "edit.cut",
    label: "Cut",
    shortcut: "Mod+X",
    icon: Scissors,
    run: () => copy({ andCut: true }),
  },
  {
    ...ON_SELECTION,
    id: "edit.copy",
    label: "Copy",
    shortcut: "Mod+C",
    icon: Copy,
    run: () => copy({ andCut: false }),
  },
  {
    id: "edit.paste",
    label: "Paste",
    menu: ["Edit"],
    group: "clipboard",
    shortcut: "Mod+V",
    icon: ClipboardPaste,
    run: async () => editTarget()?.paste(await navigator.clipboard.readText().catch(() => null)),
  },
  {
    ...ON_SELECTION,
    id: "edit.duplicate",
    label: "Duplicate",
    shortcut: "Mod+D",
    icon: CopyPlus,
    run: duplicateSelection,
  },
  {
    ...ON_SELECTION,
    id: "edit.delete",
    label: "Delete",
    shortcut: "Delete",
    otherShortcuts: ["Backspace"],
    icon: Trash2,
    run: () => editTarget()?.erase(),
  },
  {
    id: "edit.selectAll",
    label: "Select All",
    menu: ["Edit"],
    group: "select",
    shortcut: "Mod+A",
    enabled: hasSites,
    run: () => editTarget()?.selectAll(),
  },
  {
    id: "edit.selectLinks",
    label: "Select Links of Sites",
    menu: ["Edit"],
    group: "select",
    shortcut: "Shift+A",
    enabled: () => currentSelection().sites.size > 0,
    run: selectLinksOfSites,
  },
  {
    id: "edit.nextSite",
    label: "Select Next Site",
    menu: ["Edit"],
    group: "select",
    shortcut: "N",
    enabled: hasSites,
    run: () => stepThroughSites(1),
  },
  {
    id: "edit.previousSite",
    label: "Select Previous Site",
    menu: ["Edit"],
    group: "select",
    shortcut: "Shift+N",
    enabled: hasSites,
    run: () => stepThroughSites(-1),
  },
  {
    id: "edit.find",
    label: "Find Site…",
    menu: ["Edit"],
    group: "select",
    shortcut: "Mod+F",
    icon: Search,
    enabled: hasSites,
    run: () => showDialog(FindSite),
  },
];

async function copy({ andCut }: { andCut: boolean }): Promise<void> {
  const text = editTarget()?.copy() ?? null;
  if (text === null) return;
  await navigator.clipboard.writeText(text);
  if (andCut) editTarget()?.cut();
}

function selectLinksOfSites(): void {
  const { sites } = currentSelection();
  const links = currentNetwork().links.filter(
    ({ source, target }) => sites.has(source) || sites.has(target),
  );
  select({ links: links.map(({ id }) => id) });
}

function stepThroughSites(step: 1 | -1): void {
  const { sites } = currentNetwork();
  const current = selectedSites().at(-1);
  const index = sites.findIndex(({ id }) => id === current);
  const next =
    index < 0 && step < 0 ? sites.length - 1 : (index + step + sites.length) % sites.length;
  select({ sites: [sites[next].id] });
  focusOn([sites[next].id]);
}
