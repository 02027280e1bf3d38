import { Download, FolderOpen, Globe, Grid3x3, Save } from "lucide-react";
import type { Network } from "../../../../src/network/model";
import { projectOf } from "../../../../src/network/project";
import type { Command } from "../../../base/commands/command";
import { host } from "../../../base/host";
import { showExportDialog } from "./export/export-dialog";
import { EXPORTS } from "./export/exports";
import { chooseAndOpen, openRecent } from "./open";
import { useRecentFiles } from "./recent";
import { leaveProject, startProject } from "./replace-project";
import { save, saveAs } from "./save";

const startEmpty = (coordinates: Network["coordinates"]): Promise<boolean> =>
  startProject(projectOf({ coordinates, sites: [], links: [] }));

const OPENING: readonly Command[] = [
  {
    id: "file.newMap",
    label: "New on a Map",
    menu: ["File"],
    group: "new",
    // A browser keeps this key for itself.
    shortcut: host.kind === "desktop" ? "Mod+N" : undefined,
    icon: Globe,
    withoutProject: true,
    run: () => startEmpty("geographic"),
  },
  {
    id: "file.newGrid",
    label: "New on a Grid",
    menu: ["File"],
    group: "new",
    icon: Grid3x3,
    withoutProject: true,
    run: () => startEmpty("plane"),
  },
  {
    id: "file.open",
    label: "Open…",
    menu: ["File"],
    group: "open",
    shortcut: "Mod+O",
    icon: FolderOpen,
    withoutProject: true,
    run: chooseAndOpen,
  },
];

const KEEPING: readonly Command[] = [
  {
    id: "file.save",
    label: "Save",
    menu: ["File"],
    group: "save",
    shortcut: "Mod+S",
    icon: Save,
    run: save,
  },
  {
    id: "file.saveAs",
    label: "Save As…",
    menu: ["File"],
    group: "save",
    shortcut: "Mod+Shift+S",
    run: saveAs,
  },
  { id: "file.close", label: "Close Project", menu: ["File"], group: "save", run: leaveProject },
  {
    id: "file.export",
    label: "Export…",
    menu: ["File"],
    group: "export",
    shortcut: "Mod+E",
    icon: Download,
    run: showExportDialog,
  },
  ...EXPORTS.flatMap(({ name, formats, available }) =>
    formats.map(({ label, extension, run }): Command => ({
      id: `file.export${name}${extension}`,
      label: `${label}…`,
      menu: ["File", `Export ${name}`],
      group: "export",
      enabled: available,
      run,
    })),
  ),
];

export function fileCommands(): Command[] {
  const { files } = useRecentFiles.getState();
  const isShared = (name: string): boolean => files.filter((file) => file.name === name).length > 1;
  const recent = files.map(({ handle, name, detail }): Command => ({
    id: `file.recent.${handle}`,
    label: detail && isShared(name) ? `${name} (${detail})` : name,
    menu: ["File", "Open Recent"],
    group: "open",
    withoutProject: true,
    run: () => openRecent(handle),
  }));
  return [...OPENING, ...recent, ...KEEPING];
}
