import { type ReactNode, useEffect } from "react";
import { CommandButton } from "../../../base/commands/command-button";
import type { Feature } from "../../../base/feature";
import { fileCommands } from "./commands";
import { DropZone } from "./drop-zone";
import { ExportDialog } from "./export/export-dialog";
import { useRecentFiles } from "./recent";
import { RecentSection } from "./recent-section";
import { startFiles } from "./start-files";
import { UnsavedSection } from "./unsaved-section";
import "./files.css";

let started: Promise<void> | undefined;

function FileFlows(): ReactNode {
  useEffect(() => {
    started ??= startFiles();
  }, []);
  return (
    <>
      <DropZone />
      <ExportDialog />
    </>
  );
}

export const filesFeature: Feature = {
  commands: fileCommands,
  stores: [useRecentFiles],
  Dialogs: FileFlows,
  TopBar: () => <CommandButton id="file.export">Export</CommandButton>,
  StartSection: () => (
    <>
      <UnsavedSection />
      <RecentSection />
    </>
  ),
};
