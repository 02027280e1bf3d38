import { Toolbar } from "radix-ui";
import type { ReactNode } from "react";
import { CommandIconButton } from "../../base/commands/command-button";
import { TOOL_COMMANDS } from "../commands";

const buttons = (ids: readonly string[], side: "left" | "right"): ReactNode =>
  ids.map((id) => (
    <Toolbar.Button key={id} asChild>
      <CommandIconButton id={id} side={side} />
    </Toolbar.Button>
  ));

/** Each is one stop for Tab, and the arrow keys move within it. */
export function Toolbars(): ReactNode {
  return (
    <>
      <Toolbar.Root className="map-card map-tools" orientation="vertical" aria-label="Tools">
        {buttons(
          TOOL_COMMANDS.map(({ id }) => id),
          "right",
        )}
        <hr />
        {buttons(["edit.find", "view.tables"], "right")}
      </Toolbar.Root>
      <Toolbar.Root
        className="map-card map-tools map-zoom"
        orientation="vertical"
        aria-label="Zoom"
      >
        {buttons(["view.zoomIn", "view.zoomOut", "view.fit"], "left")}
      </Toolbar.Root>
    </>
  );
}
