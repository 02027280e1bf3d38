import { describe, expect, it } from "vitest";
import { readSample, refusalOf, sample } from "../graphs/support";

const placed = (uid: string, type: string, longitude: number) => ({
  uid,
  type,
  metadata: { location: { city: `${uid} town`, latitude: 45, longitude } },
});
const fibre = (uid: string, length: unknown, length_units = "km") => ({
  uid,
  type: "Fiber",
  params: { length, length_units },
});
const SITES = [placed("A", "Roadm", 1), placed("B", "Roadm", 2), placed("tA", "Transceiver", 1)];

/** Each chain is uids split by spaces. */
function gnpy(elements: object[], ...chains: string[]) {
  const connections = chains.flatMap((chain) =>
    chain
      .split(" ")
      .flatMap((uid, at, uids) => (at === 0 ? [] : { from_node: uids[at - 1], to_node: uid })),
  );
  return sample("n.json", { elements, connections });
}

describe("GNPy network JSON", () => {
  it("adds up the fibres between ROADMs and pairs the directions", async () => {
    const line = [
      fibre("f1", 30),
      { uid: "amp", type: "Edfa" },
      fibre("f2", 50_000, "m"),
      fibre("back", 80),
    ];
    const network = await readSample(gnpy([...SITES, ...line], "tA A tA", "A f1 amp f2 B back A"));
    expect(network.format).toBe("gnpy");
    expect(network.sites.map(({ name }) => name)).toEqual(["A town", "B town"]);
    expect(network.links).toMatchObject([{ source: "A", target: "B", length: 80 }]);
  });

  it("reads a line between transceivers where there is no ROADM", async () => {
    const elements = [placed("x", "Transceiver", 1), placed("y", "Transceiver", 2), fibre("f", 80)];
    expect((await readSample(gnpy(elements, "x f y"))).pairs).toEqual(["x>y"]);
  });

  it("says that it leaves out a line to nowhere", async () => {
    expect((await readSample(gnpy([...SITES, fibre("f", 1)], "A f"))).warnings).toContain(
      'far end, from "f"',
    );
  });

  it.each([
    [
      gnpy([...SITES, fibre("f", 1), fibre("g", 1)], "A f g f"),
      /element 4: lines fork or merge at "f"/,
    ],
    [gnpy([...SITES, fibre("f", "far")], "A f B"), /element 4: the fibre "f" needs a "length"/],
    [gnpy(SITES, "A Z"), /connection 1: its "to_node", "Z"/],
  ])("refuses fault %#", async (file, message) => {
    expect(await refusalOf(file)).toMatch(message);
  });
});
