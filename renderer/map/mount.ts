/** Joins a map to the stores and to the planner's hands. */
import type { Network } from "../../src/network/model";
import { useThemeStore } from "../base/theme/theme";
import { shownOverlay, useMap } from "../state/map";
import { useProject } from "../state/project";
import { useSelection } from "../state/selection";
import { bringIntoView, closeInOn, fitAll, followResizes, seesAll } from "./framing";
import { listenForBoxes } from "./gestures/box-select";
import { listenForClicks } from "./gestures/click";
import { listenForDrags } from "./gestures/drag";
import { listenForLinks } from "./gestures/draw-link";
import { listenForZones } from "./gestures/draw-zone";
import { listenForHover } from "./gestures/hover";
import { listenForWheel } from "./gestures/wheel";
import { MapView } from "./map-view";
import { useShown } from "./shown";
import { clickMode, useTools } from "./tools";

const GESTURES = [
  listenForClicks,
  listenForBoxes,
  listenForDrags,
  listenForLinks,
  listenForZones,
  listenForHover,
  listenForWheel,
];

/** Returns what takes the map down again. */
export function mountMap(frame: HTMLElement): () => void {
  const view = new MapView(frame);
  const stops = [...followStores(view), followResizes(view)];
  const mounted = new AbortController();
  for (const listen of GESTURES) listen(view, mounted.signal);
  applyMode(view);
  fitAll(view);
  view.flush();
  // Labels are measured in the typeface, parts of which load only when a name needs them.
  document.fonts.addEventListener("loadingdone", () => view.redo("labelPlaces"), {
    signal: mounted.signal,
  });
  useShown.setState({ view });
  return () => {
    useShown.setState({ view: null });
    mounted.abort();
    for (const stop of stops) stop();
    view.destroy();
  };
}

function followStores(view: MapView): (() => void)[] {
  return [
    useProject.subscribe(({ project, session }, previous) => {
      if (session !== previous.session) return;
      const { plan, background } = project;
      const isBlank = plan.network.sites.length === 0;
      if (plan !== previous.project.plan) view.redo("scene", "labelPlaces");
      if (plan.costs.zones !== previous.project.plan.costs.zones) view.redo("basemap");
      if (
        background !== previous.project.background ||
        plan.corridors !== previous.project.plan.corridors
      ) {
        if (isBlank) fitAll(view);
        view.redo("basemap");
      }
      if (needsFitting(view, previous.project.plan.network, plan.network)) fitAll(view);
    }),
    useSelection.subscribe(() => view.redo("scene", "labelPlaces")),
    useThemeStore.subscribe(() => view.restyle()),
    useMap.subscribe((state, previous) => {
      if (state.picker !== previous.picker) applyMode(view);
      if (shownOverlay(state) !== shownOverlay(previous)) {
        view.redo("scene");
        view.settleSoon();
      }
      if (shownOverlay(state)?.traces !== shownOverlay(previous)?.traces) view.redo("basemap");
      if (state.focus === previous.focus) return;
      if (state.focus.sites.length === 0) fitAll(view);
      else if (state.focus.closely) closeInOn(view, state.focus.sites);
      else bringIntoView(view, state.focus.sites);
    }),
    useTools.subscribe((state, previous) => {
      if (state.tool !== previous.tool) applyMode(view);
      if (state.showsNames !== previous.showsNames) view.redo("labelPlaces");
    }),
  ];
}

/** An import or a paste into the table may bring sites from anywhere. */
function needsFitting(view: MapView, before: Network, after: Network): boolean {
  if (before.coordinates !== after.coordinates) return true;
  if (after.sites.length <= before.sites.length + 1) return false;
  const known = new Set(before.sites.map(({ id }) => id));
  return (
    known.size === 0 ||
    !seesAll(
      view,
      view.network.sites.filter(({ id }) => !known.has(id)),
    )
  );
}

function applyMode(view: MapView): void {
  const mode = clickMode();

  view.cy.userPanningEnabled(mode !== "box");
  view.cy.boxSelectionEnabled(mode === "select" || mode === "box");
  view.frame.dataset.mode = mode;
  view.redo("scene");
}
