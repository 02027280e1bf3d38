import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from "react";
import { Slot } from "../base/slot";
import { useLayout } from "../state/layout";

/** In percent of the height that the drawer shares with the map. */
const HEIGHT = { least: 20, first: 40, most: 75, step: 5 };

export function Drawer(): ReactNode {
  const isOpen = useLayout((layout) => layout.isDrawerOpen);
  const [height, setHeight] = useState(HEIGHT.first);
  if (!isOpen) return null;

  const resize = (to: number): void => setHeight(Math.min(HEIGHT.most, Math.max(HEIGHT.least, to)));

  function onPointerMove({ currentTarget: handle, pointerId, clientY }: PointerEvent): void {
    const room = handle.closest("main")?.getBoundingClientRect();
    if (room && handle.hasPointerCapture(pointerId))
      resize((100 * (room.bottom - clientY)) / room.height);
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "ArrowUp") resize(height + HEIGHT.step);
    if (key === "ArrowDown") resize(height - HEIGHT.step);
  }

  return (
    <section className="drawer" aria-label="Tables" style={{ height: `${height}%` }}>
      <div
        className="drawer-handle"
        role="separator"
        tabIndex={0}
        aria-label="Height of the tables"
        aria-valuenow={Math.round(height)}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={onPointerMove}
        onKeyDown={onKeyDown}
      />
      <Slot name="Drawer" />
    </section>
  );
}
