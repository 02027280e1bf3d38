import type { StylesheetJson } from "cytoscape";

/** Looks come from each element's data. Cytoscape's types know no such mappers for most of them. */
export function stylesheet(accent: string, showsBox: boolean): StylesheetJson {
  const rules = {
    core: {
      "active-bg-opacity": 0,
      "selection-box-color": accent,
      "selection-box-border-color": accent,
      "selection-box-border-width": showsBox ? 1 : 0,
      "selection-box-opacity": showsBox ? 0.15 : 0,
    },
    node: { width: 1, height: 1, "background-opacity": 0, "overlay-opacity": 0, events: "no" },
    "node.site": {
      events: "yes",

      width: "data(size)",
      height: "data(size)",
      "background-color": "data(fill)",
      "background-opacity": "data(opacity)",
      "underlay-shape": "ellipse",
      "underlay-color": "data(outline)",
      "underlay-padding": "data(rim)",
      "underlay-opacity": 1,
      // An unseen border makes a small mark easy to hit, and is its halo when it is selected.
      "border-width": "data(reach)",
      "border-position": "outside",
      "border-color": accent,
      "border-opacity": 0,
    },
    "node.cornered": {
      shape: "polygon",
      "shape-polygon-points": "data(corners)",
      "underlay-padding": 0.5,
    },
    "node.hidden": { visibility: "hidden" },
    "node.site:selected": { "border-opacity": 0.4 },
    edge: {
      "curve-style": "haystack",
      "haystack-radius": 0,
      width: "data(width)",
      "line-color": "data(colour)",
      "line-opacity": "data(opacity)",
      "z-index": "data(rank)",
      "overlay-opacity": 0,
    },
    "edge.dashed": { "line-style": "dashed", "line-dash-pattern": "data(dash)" },
    "edge.bent": {
      "edge-distances": "node-position",
      "source-endpoint": "inside-to-node",
      "target-endpoint": "inside-to-node",

      "curve-style": "segments",
      "segment-weights": "data(weights)",
      "segment-distances": "data(distances)",
    },
    "edge:selected": {
      "line-opacity": 1,
      "underlay-color": accent,
      "underlay-opacity": 0.3,
      "underlay-padding": 5.5,
    },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style })) as StylesheetJson;
}
