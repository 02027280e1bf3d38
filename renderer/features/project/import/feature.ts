import { FileInput, FileSpreadsheet, Layers } from "lucide-react";
import { templateWorkbook } from "../../../../src/formats";
import type { Command } from "../../../base/commands/command";
import type { Feature } from "../../../base/feature";
import { host } from "../../../base/host";
import { currentNetwork, currentProject, editProject, isProjectOpen } from "../../../state/project";
import { chooseFilesToImport, chooseCorridors } from "./choose-files";
import { ImportDialog } from "./import-dialog";
import { importZones } from "./import-zones";

const COMMANDS: readonly Command[] = [
  {
    id: "file.import",
    label: "Import…",
    menu: ["File"],
    group: "import",
    shortcut: "Mod+I",
    icon: FileInput,
    withoutProject: true,
    run: () =>
      chooseFilesToImport(isProjectOpen() && currentNetwork().sites.length ? "add" : "new"),
  },
  {
    id: "file.template",
    label: "Save Template Workbook…",
    menu: ["File"],
    group: "import",
    icon: FileSpreadsheet,
    withoutProject: true,
    run: async () => host.exportFile("Network template.xlsx", await templateWorkbook()),
  },
  {
    id: "corridors.import",
    label: "Import Corridors…",
    menu: ["Network"],
    group: "background",
    run: chooseCorridors,
  },
  {
    id: "weights.import",
    label: "Import Site Weights…",
    menu: ["Network"],
    group: "background",
    run: () => chooseFilesToImport("add"),
  },
  {
    id: "zones.import",
    label: "Import Zones…",
    menu: ["Network"],
    group: "background",
    run: importZones,
  },
  {
    id: "background.set",
    label: "Set Background…",
    menu: ["Network"],
    group: "background",
    icon: Layers,
    run: () => chooseFilesToImport("background"),
  },
  {
    id: "background.remove",
    label: "Remove Background",
    menu: ["Network"],
    group: "background",
    enabled: () => currentProject().background !== null,
    run: () => editProject("Remove Background", () => ({ background: null })),
  },
];

export const importFeature: Feature = { commands: () => COMMANDS, Dialogs: ImportDialog };
