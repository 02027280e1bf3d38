import {
  MapPin,
  Maximize,
  Minus,
  MousePointer2,
  Pentagon,
  Plus,
  Spline,
  SquareDashedMousePointer,
} from "lucide-react";
import type { Point } from "../../src/picture/geometry";
import type { Command } from "../base/commands/command";
import { enterPanel } from "../state/layout";
import { useMap, zoomTo, zoomToFit } from "../state/map";
import { currentNetwork, mergeSteps } from "../state/project";
import { clearSelection, currentSelection, hasSelection } from "../state/selection";
import { moveSitesBy, selectedLinks } from "./actions";
import { mapView } from "./shown";
import { chooseTool, clickMode, useTools } from "./tools";

const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
const NUDGE_STEP = 2;
const SHIFT_GAIN = 8;

const TOOLS = [
  { tool: "select", label: "Select and Move", shortcut: "V", icon: MousePointer2 },
  { tool: "box", label: "Select with a Box", shortcut: "B", icon: SquareDashedMousePointer },
  { tool: "site", label: "Place Sites", shortcut: "S", icon: MapPin },
  { tool: "link", label: "Draw Links", shortcut: "L", icon: Spline },
  { tool: "zone", label: "Draw Zones", shortcut: "Z", icon: Pentagon },
] as const;

const ARROWS = {
  Left: { x: -1, y: 0 },
  Right: { x: 1, y: 0 },
  Up: { x: 0, y: -1 },
  Down: { x: 0, y: 1 },
};

export const TOOL_COMMANDS: readonly Command[] = TOOLS.map(({ tool, ...look }) => ({
  ...look,
  id: `tool.${tool}`,
  menu: ["Network"],
  group: "tools",
  checked: () => clickMode() === tool,
  run: () => chooseTool(tool),
}));

export const MAP_COMMANDS: readonly Command[] = [
  {
    id: "view.zoomIn",
    label: "Zoom In",
    menu: ["View"],
    group: "zoom",
    shortcut: "Plus",
    otherShortcuts: ["=", "Mod+=", "Mod+Plus"],
    icon: Plus,
    run: () => mapView()?.camera.zoomBy(ZOOM_STEP),
  },
  {
    id: "view.zoomOut",
    label: "Zoom Out",
    menu: ["View"],
    group: "zoom",
    shortcut: "-",
    otherShortcuts: ["Mod+-"],
    icon: Minus,
    run: () => mapView()?.camera.zoomBy(1 / ZOOM_STEP),
  },
  {
    id: "view.fit",
    label: "Zoom to Fit",
    menu: ["View"],
    group: "zoom",
    shortcut: "0",
    otherShortcuts: ["Mod+0"],
    icon: Maximize,
    run: zoomToFit,
  },
  {
    id: "view.selection",
    label: "Zoom to Selection",
    menu: ["View"],
    group: "zoom",
    enabled: () => hasSelection(),
    run: () =>
      zoomTo([
        ...currentSelection().sites,
        ...selectedLinks().flatMap(({ source, target }) => [source, target]),
      ]),
  },
  {
    id: "view.names",
    label: "Show Site Names",
    menu: ["View"],
    group: "design",
    checked: () => useTools.getState().showsNames,
    run: () => useTools.setState(({ showsNames }) => ({ showsNames: !showsNames })),
  },
  {
    id: "view.riskGroups",
    label: "Show Risk Groups",
    menu: ["View"],
    group: "design",
    enabled: () => currentNetwork().links.some(({ riskGroups }) => riskGroups?.length),
    checked: () => useTools.getState().showsRiskGroups,
    run: () => useTools.setState(({ showsRiskGroups }) => ({ showsRiskGroups: !showsRiskGroups })),
  },
  {
    id: "map.inspect",
    label: "Edit the Selection",
    group: "keys",
    shortcut: "Enter",
    onMapOnly: true,
    enabled: () => hasSelection(),
    run: () => enterPanel("inspect", "input"),
  },
  {
    id: "map.cancel",
    label: "Cancel or Deselect",
    group: "keys",
    shortcut: "Escape",
    run: stepBack,
  },
  ...Object.entries(ARROWS).flatMap(([key, { x, y }]): Command[] => {
    const common = { label: "Move (Shift: further)", group: "keys", onMapOnly: true };
    const further = { x: x * SHIFT_GAIN, y: y * SHIFT_GAIN };
    return [
      { ...common, id: `map.move${key}`, shortcut: `Arrow${key}`, run: () => move({ x, y }) },
      {
        ...common,
        id: `map.leap${key}`,
        otherShortcuts: [`Shift+Arrow${key}`],
        run: () => move(further),
      },
    ];
  }),
];

/** Ends the innermost thing that is under way. */
function stepBack(): void {
  const cancelDrag = mapView()?.cancelDrag;
  if (cancelDrag) return cancelDrag();
  const { tool, linkFrom, corners } = useTools.getState();
  if (corners.length > 0) return useTools.setState({ corners: [] });
  if (useMap.getState().picker || (tool !== "select" && linkFrom === null)) chooseTool("select");
  else if (linkFrom !== null) useTools.setState({ linkFrom: null });
  else clearSelection();
}

function move({ x, y }: Point): void {
  const view = mapView();
  if (!view) return;
  const { sites } = currentSelection();
  if (sites.size === 0) return view.camera.panBy({ x: -x * PAN_STEP, y: -y * PAN_STEP });
  moveSitesBy(sites, { x: x * NUDGE_STEP, y: y * NUDGE_STEP }, "Nudge");
  mergeSteps("Nudge", sites);
}
