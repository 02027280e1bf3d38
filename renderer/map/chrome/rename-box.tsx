import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { renameSite } from "../../../src/network/edits";
import { siteLabel } from "../../../src/network/words";
import { focusMap } from "../../base/commands/focus";
import { useEntry } from "../../base/ui/entries";
import { editNetwork } from "../../state/project";
import { mapView } from "../shown";
import { useTools } from "../tools";

const WIDTH = 170;

const close = (): void => useTools.setState({ renaming: null });

/** A site's name, typed in place. */
export function RenameBox(): ReactNode {
  const id = useTools((tools) => tools.renaming);
  const input = useRef<HTMLInputElement>(null);
  const { type, commit, drop } = useEntry({ label: "Site name", input, take: rename });
  const view = mapView();
  // The box would be left behind when the map moves, so that finishes the name.
  useEffect(() => {
    if (id === null) return undefined;
    view?.cy.on("pan", focusMap);
    return () => void view?.cy.off("pan", focusMap);
  }, [view, id]);

  function rename(name: string): void {
    if (id !== null) editNetwork("Rename Site", (network) => renameSite(network, id, name));
    close();
  }

  const mark = id === null ? undefined : view?.scene.sites.get(id);
  if (!view || !mark) return null;
  const { site } = mark;
  const { x, y } = view.camera.onScreen(mark.at);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    if (event.key === "Escape") drop();
    focusMap();
    event.preventDefault();
  }

  const left = x + 12 + WIDTH < view.camera.width ? x + 12 : x - 12 - WIDTH;
  return (
    <div className="input-box rename-box" style={{ left, top: y, width: WIDTH }}>
      <input
        key={site.id}
        ref={input}
        aria-label="Site name"
        autoFocus
        spellCheck={false}
        defaultValue={siteLabel(site)}
        onFocus={(event) => event.target.select()}
        onChange={(event) => type(event.target.value)}
        onBlur={() => commit() && close()}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
