/** What is selected, on the map and in the tables alike. */
import { create } from "zustand";
import { useProject } from "./project";

export interface Selection {
  readonly sites: ReadonlySet<string>;
  /** Listed links, and generated ones that the map shows. */
  readonly links: ReadonlySet<string>;
}

export const useSelection = create<Selection>(() => ({ sites: new Set(), links: new Set() }));

export const currentSelection = (): Selection => useSelection.getState();

/** Replaces the whole selection. */
export function select(ids: { sites?: Iterable<string>; links?: Iterable<string> }): void {
  useSelection.setState({ sites: new Set(ids.sites), links: new Set(ids.links) });
}

export const clearSelection = (): void => select({});

export function toggleSelected(kind: keyof Selection, id: string): void {
  const ids = new Set(currentSelection()[kind]);
  if (!ids.delete(id)) ids.add(id);
  useSelection.setState({ [kind]: ids });
}

export function hasSelection({ sites, links }: Selection = currentSelection()): boolean {
  return sites.size + links.size > 0;
}

type Identified = readonly { readonly id: string }[];

function withoutRemoved(ids: ReadonlySet<string>, before: Identified, after: Identified): string[] {
  const removed = new Set(before.map(({ id }) => id));
  for (const { id } of after) removed.delete(id);
  return [...ids].filter((id) => !removed.has(id));
}

useProject.subscribe((state, previous) => {
  if (!hasSelection()) return;
  if (state.session !== previous.session) return clearSelection();
  const [before, after] = [previous.project.plan.network, state.project.plan.network];
  if (before === after) return;
  const selection = currentSelection();
  const sites = withoutRemoved(selection.sites, before.sites, after.sites);
  const links = withoutRemoved(selection.links, before.links, after.links);
  if (sites.length < selection.sites.size || links.length < selection.links.size) {
    select({ sites, links });
  }
});
