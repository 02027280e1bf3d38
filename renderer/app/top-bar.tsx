import type { ReactNode } from "react";
import { CommandIconButton } from "../base/commands/command-button";
import { MenuBar } from "../base/commands/menu-bar";
import { host } from "../base/host";
import { Slot } from "../base/slot";
import { Logo } from "../base/ui/logo";
import { useProjectTitle } from "../features/project/files/project-file";
import { isDirty, useProject } from "../state/project";

export function TopBar(): ReactNode {
  const isOpen = useProject((state) => state.isOpen);
  return (
    <header className="top-bar">
      <div className="top-bar-side">
        <Logo size={22} />
        {host.kind === "browser" && <MenuBar />}
        {isOpen && (
          <>
            <CommandIconButton id="edit.undo" />
            <CommandIconButton id="edit.redo" />
          </>
        )}
      </div>
      {isOpen && <Title />}
      <div className="top-bar-side top-bar-end">
        <CommandIconButton id="view.palette" />
        <CommandIconButton id="theme.switch" />
        <CommandIconButton id="help.guide" />
        {isOpen && <Slot name="TopBar" />}
      </div>
    </header>
  );
}

function Title(): ReactNode {
  const name = useProjectTitle();
  const isEdited = useProject(isDirty);
  return (
    <div className="top-bar-title">
      <h1 className="truncate">{name}</h1>
      {isEdited && <span className="muted small">Edited</span>}
    </div>
  );
}
