import { create } from "zustand";
import type { Position } from "../../src/network/model";
import type { Point } from "../../src/picture/geometry";
import { useMap } from "../state/map";
import { useProject } from "../state/project";

export type Tool = "select" | "box" | "site" | "link" | "zone";

export interface MapItem {
  readonly kind: "sites" | "links";
  readonly id: string;
}

interface ToolState {
  readonly tool: Tool;
  /** The site at which the link being drawn starts. */
  readonly linkFrom: string | null;
  /** Those of the zone being drawn. */
  readonly corners: readonly Position[];
  /** The site whose name is being typed on the map. */
  readonly renaming: string | null;
  /** What the pointer rests on, and where that is on the screen. */
  readonly hovered: (MapItem & { readonly at: Point }) | null;
  readonly showsNames: boolean;
  readonly showsRiskGroups: boolean;
}

const AT_REST = {
  tool: "select",
  linkFrom: null,
  corners: [],
  renaming: null,
  hovered: null,
} as const;

export const useTools = create<ToolState>(() => ({
  ...AT_REST,
  showsNames: true,
  showsRiskGroups: false,
}));

export function chooseTool(tool: Tool): void {
  useMap.getState().picker?.onDone();
  useTools.setState({ ...AT_REST, tool });
}

/** What a click does: a feature's picker comes before the tool. */
export function clickMode(): Tool | "pick" {
  return useMap.getState().picker ? "pick" : useTools.getState().tool;
}

useProject.subscribe(({ session, project }, previous) => {
  const { sites } = project.plan.network;
  if (session !== previous.session) {
    // On a blank map there is nothing to select yet.
    const tool = sites.length === 0 ? "site" : "select";
    useTools.setState({ ...AT_REST, tool, showsRiskGroups: false });
  }
  const { linkFrom } = useTools.getState();
  if (linkFrom !== null && !sites.some(({ id }) => id === linkFrom))
    useTools.setState({ linkFrom: null });
});
