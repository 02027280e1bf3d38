import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { renameSite } from "../../../src/network/edits";
import { siteLabel } from "../../../src/network/words";
import { focusMap } from "../../commands/focus";
import { editNetwork } from "../../store/project";
import { mapView } from "../shown";
import { useTools } from "../tools";

const WIDTH = 170;

/** A site's name, typed in place. */
export function RenameBox(): ReactNode {
  const id = useTools((tools) => tools.renaming);
  const input = useRef<HTMLInputElement>(null);
  const view = mapView();
  // The box would be left behind when the map moves, so that finishes the name.
  useEffect(() => {
    if (id === null) return undefined;
    view?.cy.on("pan", focusMap);
    return () => void view?.cy.off("pan", focusMap);
  }, [view, id]);
  const mark = id === null ? undefined : view?.scene.sites.get(id);
  if (!view || !mark) return null;
  const { site } = mark;
  const { x, y } = view.camera.onScreen(mark.at);

  function commit(): void {
    const name = input.current?.value ?? siteLabel(site);
    if (name !== siteLabel(site))
      editNetwork("Rename Site", (network) => renameSite(network, site.id, name));
    useTools.setState({ renaming: null });
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    if (event.key === "Escape") event.currentTarget.value = siteLabel(site);
    focusMap();
    if (!event.ctrlKey && !event.metaKey) event.preventDefault();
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
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
