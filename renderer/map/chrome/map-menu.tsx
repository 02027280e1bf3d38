import { MapPinPlus } from "lucide-react";
import { ContextMenu } from "radix-ui";
import { type MouseEvent, type ReactElement, type ReactNode, useRef } from "react";
import type { Point } from "../../../src/picture/geometry";
import { keepMovedFocus } from "../../base/commands/focus";
import { MenuItems } from "../../base/commands/menu-items";
import { inMenuOrder, menuEntries } from "../../base/commands/menus";
import { useCommands } from "../../base/commands/table";
import { hasSelection, useSelection } from "../../state/selection";
import { addSiteAt } from "../actions";
import { pointOnMap } from "../gestures/pointer";
import { mapView } from "../shown";

const FOR_SELECTION =
  /^(site\.(rename|merge|junctions)|link\.(?!allExisting)|edit\.(cut|copy|paste|duplicate|delete|selectLinks))/;
const FOR_BACKGROUND = /^(edit\.(paste|selectAll|find)|view\.(fit|names|riskGroups))/;

export function MapMenu({ children }: { children: ReactElement }): ReactNode {
  const openedAt = useRef<Point>({ x: 0, y: 0 });

  // Cytoscape prevents the default of this event, which Radix would take as a veto.
  function open(event: MouseEvent): void {
    const view = mapView();
    if (!view) return;
    openedAt.current = pointOnMap(view, event.nativeEvent);
    event.defaultPrevented = false;
  }

  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild onContextMenu={open}>
        {children}
      </ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content
          className="menu"
          aria-label="Map"
          collisionPadding={8}
          onCloseAutoFocus={keepMovedFocus}
        >
          <Entries onAddSite={() => addSiteAt(openedAt.current)} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}

function Entries({ onAddSite }: { onAddSite: () => void }): ReactNode {
  const isForSelection = useSelection(hasSelection);
  const wanted = isForSelection ? FOR_SELECTION : FOR_BACKGROUND;
  const commands = inMenuOrder(useCommands((state) => state.commands))
    .filter(({ id, enabled }) => enabled && wanted.test(id))
    .sort((a, b) => Number(b.menu[0] === "Network") - Number(a.menu[0] === "Network"));
  return (
    <>
      {!isForSelection && (
        <ContextMenu.Item className="menu-item" onSelect={onAddSite}>
          <MapPinPlus aria-hidden />
          <span className="truncate">Add Site Here</span>
        </ContextMenu.Item>
      )}
      <MenuItems parts={ContextMenu} entries={menuEntries(commands, 1)} />
    </>
  );
}
