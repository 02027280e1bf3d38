import { describe, expect, it } from "vitest";
import { chosenLinks } from "../../../renderer/map/scene/chosen-links";
import { steadyLayout } from "../../../renderer/map/scene/laid-out";
import { bendsOf } from "../../../renderer/map/scene/link-shape";
import type { Link, Network } from "../../../src/network/model";
import { projectOf } from "../../../src/network/project";
import { designOverlay } from "../../../src/picture/overlays";
import { TRIANGLE } from "../../network/edits/support";

const row = (count: number, links: Link[] = []): Network => ({
  coordinates: "plane",
  sites: Array.from({ length: count }, (_, x) => ({ id: `${x}`, position: { x, y: 0 } })),
  links,
});

function drawnOf(network: Network, site: string | null) {
  return chosenLinks(projectOf(network).plan, null, { selectedLinks: [], site });
}

describe("the links that are drawn", () => {
  it("include generated candidates only at the selected site, and only the cheapest", () => {
    expect(drawnOf(row(100), null).links).toEqual([]);
    const { links, offered } = drawnOf(row(100), "0");
    expect(offered).toEqual({ drawn: 12, all: 99 });
    expect(links.at(-1)).toMatchObject({ source: "0", target: "12" });
  });

  it("include a selected link that the overlay hides", () => {
    const emphasis = { selectedLinks: [TRIANGLE.links[1]], site: null };
    const { links } = chosenLinks(projectOf(TRIANGLE).plan, designOverlay([]), emphasis);
    expect(links).toMatchObject([{ id: "bc", paint: "forbidden" }]);
  });

  it("leave out the plain candidates of a huge list, and say how many", () => {
    const plain = Array.from({ length: 7000 }, (_, id) => ({
      id: `${id}`,
      source: "0",
      target: "1",
    }));
    const existing: Link = { id: "existing", source: "0", target: "1", status: "existing" };
    const { links, leftOut } = drawnOf(
      row(3, [existing, ...plain, { id: "own", source: "1", target: "2" }]),
      "2",
    );
    expect(links.map(({ id }) => id)).toEqual(["existing", "own"]);
    expect(leftOut).toBe(7000);
  });
});

it("gives a route's bends along and beside the line between its ends", () => {
  const line = [
    { x: 0, y: 0 },
    { x: 25, y: 10 },
    { x: 25.5, y: 10 },
    { x: 150, y: -20 },
    { x: 100, y: 0 },
  ];
  expect(bendsOf(line)).toEqual({ weights: [0.25, 1.5], distances: [10, -20] });
});

it("keeps sites without a position in their places when a link is added", () => {
  const laidOut = steadyLayout();
  const loose: Network = {
    coordinates: "plane",
    sites: [..."abcd"].map((id) => ({ id })),
    links: [],
  };
  const { sites } = laidOut(loose);
  expect(sites.every(({ drawnAt }) => drawnAt)).toBe(true);
  expect(laidOut({ ...loose, links: [{ id: "ad", source: "a", target: "d" }] }).sites).toEqual(
    sites,
  );
});
