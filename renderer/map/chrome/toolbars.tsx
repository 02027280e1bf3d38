import type { ReactNode } from "react";
import { CommandIconButton } from "../../commands/command-button";
import { TOOL_COMMANDS } from "../commands";

export function Toolbars(): ReactNode {
  return (
    <>
      <div className="map-card map-tools" role="group" aria-label="Tools">
        {TOOL_COMMANDS.map(({ id }) => (
          <CommandIconButton key={id} id={id} side="right" />
        ))}
        <hr />
        <CommandIconButton id="edit.find" side="right" />
        <CommandIconButton id="view.tables" side="right" />
      </div>
      <div className="map-card map-tools map-zoom" role="group" aria-label="Zoom">
        <CommandIconButton id="view.zoomIn" side="left" />
        <CommandIconButton id="view.zoomOut" side="left" />
        <CommandIconButton id="view.fit" side="left" />
      </div>
    </>
  );
}
