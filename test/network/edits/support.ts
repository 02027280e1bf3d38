import type { Network } from "../../../src/network/model";

const [a, b, c] = [
  { x: 0, y: 0 },
  { x: 4, y: 0 },
  { x: 0, y: 3 },
];

export const TRIANGLE: Network = {
  coordinates: "plane",
  sites: [
    { id: "a", name: "Alpha", position: a },
    { id: "b", position: b, estimated: true },
    { id: "__proto__", position: c },
  ],
  links: [
    { id: "ab", source: "a", target: "b", route: [a, { x: 2, y: -1 }, b], riskGroups: ["Bridge"] },
    { id: "bc", source: "b", target: "__proto__", status: "forbidden" },
    { id: "ca", source: "__proto__", target: "a", cost: 7 },
  ],
};
