import { describe, expect, it } from "vitest";
import type { Overlay } from "../../src/picture/overlay";
import * as overlays from "../../src/picture/overlays";
import { paintedLinks } from "../../src/picture/painted-links";
import { NO_FAILURES, sketch } from "../analysis/support";

const { sites, links } = sketch("a-b:duct b-c c-d:duct d-e e-a");
const network = { coordinates: "plane", sites, links } as const;
const paints = (overlay: Overlay) =>
  Object.fromEntries(paintedLinks(network, overlay).map(({ id, paint }) => [id, paint]));
const labels = ({ legend }: Overlay) => legend.map(({ label }) => label);

describe("overlays", () => {
  it("tells a design's new links from its existing ones, and hides the rest", () => {
    const overlay = overlays.designOverlay([links[0], { ...links[1], status: "existing" }]);
    expect(paints(overlay)).toEqual({ "a-b": "built", "b-c": "existing" });
    expect(labels(overlay)).toEqual(["Existing link", "Link to build"]);
  });

  it("paints a cut's failures and its two sides", () => {
    const cut = { ...NO_FAILURES, failedGroups: ["duct"], failedSites: ["a"], cutOff: ["b", "c"] };
    const overlay = overlays.cutOverlay(links, cut);
    expect(paints(overlay)).toEqual({
      "a-b": "failed",
      "b-c": "highlighted",
      "c-d": "failed",
      "d-e": "built",
      "e-a": "faded",
    });
    expect(Object.fromEntries(overlay.sites)).toEqual({ a: "failed", b: "cutOff", c: "cutOff" });
    expect(labels(overlay)).toEqual(["Cut off", "Working link", "Failed site", "Failed link"]);
  });

  it("draws both links where two designs use one id for different ones", () => {
    const moved = { ...links[1], target: "e" };
    const overlay = overlays.comparisonOverlay(
      links.slice(0, 2),
      [links[0], moved],
      ["Old", "New"],
    );
    expect(paints(overlay)).toEqual({
      "a-b": "shared",
      "b-c (Old)": "onlyFirst",
      "b-c": "onlySecond",
    });
    expect(labels(overlay)).toEqual(["In both", "Only in Old", "Only in New"]);
  });

  it("gives each path and each risk group a series", () => {
    const paths = [
      { sites: ["a", "b"], links: ["a-b"] },
      { sites: ["a", "e"], links: ["e-a"] },
    ];
    expect(paints(overlays.pathsOverlay(links, paths, ["1", "2"]))).toMatchObject({
      "a-b": { series: 0 },
      "e-a": { series: 1 },
      "b-c": "faded",
    });
    expect(paints(overlays.riskGroupOverlay(links, ["bridge", "duct"]))["c-d"]).toEqual({
      series: 1,
    });
  });
});
