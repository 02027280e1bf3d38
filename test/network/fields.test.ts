import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { keysOf, LINK_FIELDS, SITE_FIELDS } from "../../src/network/fields";
import { fingerprintOf } from "../../src/network/fingerprint";
import type { Network } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import { projectFromText } from "../../src/network/project-file";
import { sameProblem } from "../../src/network/same-problem";

const network: Network = {
  coordinates: "plane",
  sites: [{ id: "a" }, { id: "b" }],
  links: [{ id: "ab", source: "a", target: "b" }],
};
const POINT = { x: 1, y: 2 };
const VALUES = {
  text: "other",
  status: "required",
  flag: true,
  number: 1,
  point: POINT,
  line: [POINT],
  names: ["duct"],
};

test.each([
  ...keysOf(SITE_FIELDS).map((key) => ["sites", key, SITE_FIELDS[key]] as const),
  ...keysOf(LINK_FIELDS).map((key) => ["links", key, LINK_FIELDS[key]] as const),
])(
  "a change of %s' %s outdates a result, in the app and in the file alike, unless it is cosmetic",
  (kind, key, field) => {
    const [first, ...rest] = network[kind];
    const changed = { ...network, [kind]: [{ ...first, [key]: VALUES[field.type] }, ...rest] };
    const { plan } = projectOf(network);
    const isCosmetic = ["name", "estimated", "drawnAt", "availability", "weight"].includes(key);
    expect(sameProblem(plan, { ...plan, network: changed })).toBe(isCosmetic);
    expect(fingerprintOf(changed) === fingerprintOf(network)).toBe(isCosmetic);
  },
);

test("a new field changes a fingerprint only where it is set", () => {
  const before = fingerprintOf(network);
  Object.assign(SITE_FIELDS, { height: { type: "number", label: "height" } });
  onTestFinished(() => void Reflect.deleteProperty(SITE_FIELDS, "height"));
  const tall = { ...network, sites: network.sites.map((site) => ({ ...site, height: 9 })) };
  expect([fingerprintOf(network), fingerprintOf(tall)].map((each) => each === before)).toEqual([
    true,
    false,
  ]);
});

test("a stored result may count a class of inequalities that is not known", () => {
  const file = JSON.parse(
    readFileSync(new URL("samples/version-1.menger", import.meta.url), "utf8"),
  );
  file.latest.result.stats.cuts.comb = 7;
  expect(projectFromText(JSON.stringify(file), "a.menger").latest?.result.stats.cuts.comb).toBe(7);
});
