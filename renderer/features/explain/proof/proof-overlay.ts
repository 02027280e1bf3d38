/** The fractional solution, and an inequality drawn over it. */
import type { Link, Network, Site } from "../../../../src/network/model";
import type { BindingInequality, LinkEnds, RootProof } from "../../../../src/network/result";
import type {
  LegendEntry,
  LinkPaint,
  Overlay,
  PaintedLink,
  SitePaint,
} from "../../../../src/picture/overlay";
import { painted } from "../../../../src/picture/painted-links";
import { formatNumber } from "../../../../src/text/words";
import { isCut, isZDown, meaningOfZ, setName } from "./explain";

const WHOLE = 1 - 1e-6;
/** With more sets than this, the sites that are a set on their own share one look. */
const MOST_NAMED_SETS = 5;

type Listed = ReadonlyMap<string, Link>;

function paintedAt(link: LinkEnds, value: number, paint: LinkPaint, listed: Listed): PaintedLink {
  const drawn = painted(listed.get(link.id) ?? link, paint);
  if (value >= WHOLE) return drawn;
  return { ...drawn, fraction: value, ...(paint !== "faded" && { label: formatNumber(value) }) };
}

const byId = (links: readonly Link[]): Listed => new Map(links.map((link) => [link.id, link]));

export function fractionalOverlay({ fractional }: RootProof, links: readonly Link[]): Overlay {
  const listed = byId(links);
  const paintOf = (value: number): LinkPaint => (value >= WHOLE ? "shared" : "onlyFirst");
  return {
    links: fractional.map((link) => paintedAt(link, link.value, paintOf(link.value), listed)),
    otherLinks: "hidden",
    sites: new Map(),
    legend: [
      { label: "Built whole", link: "shared" },
      ...(fractional.some(({ value }) => value < WHOLE)
        ? [{ label: "Built in part", link: "onlyFirst" } as const]
        : []),
    ],
  };
}

function paintedSets(
  inequality: BindingInequality,
  allSites: readonly Site[],
): Pick<Overlay, "sites" | "legend"> {
  const { parts, removedSites } = inequality;
  const areSinglesAlike = parts.length > MOST_NAMED_SETS;
  const singles = areSinglesAlike ? parts.filter((part) => part.length === 1).flat() : [];
  const named = parts
    .map((sites, index) => ({ sites, label: `Set ${isCut(inequality) ? "W" : setName(index)}` }))
    .filter(({ sites }) => !areSinglesAlike || sites.length > 1);
  const sets =
    singles.length > 0 ? [{ sites: singles, label: "Each a set of its own" }, ...named] : named;
  // Series 0 is the blue of the links that count.
  const looks = sets.map((set, index) => ({ ...set, site: { series: index + 1 } }));
  // A set inside another is painted last, so that both can be seen.
  const outermostFirst = looks.toSorted(
    (a, b) =>
      Number(a.sites === singles) - Number(b.sites === singles) || b.sites.length - a.sites.length,
  );
  const sites = new Map<string, SitePaint>([
    ...allSites.map(({ id }) => [id, "faded"] as const),
    ...removedSites.map((id) => [id, "failed"] as const),
    ...outermostFirst.flatMap(({ sites, site }) => sites.map((id) => [id, site] as const)),
  ]);
  const inSight = new Set(sites.values());
  const legend: LegendEntry[] = [
    ...looks
      .filter(({ site }) => inSight.has(site))
      .slice(0, MOST_NAMED_SETS)
      .map(({ label, site }) => ({ label, site })),
    ...(inSight.has("failed")
      ? [{ label: `Z: ${meaningOfZ(inequality)}`, site: "failed" } as const]
      : []),
  ];
  return { sites, legend };
}

function linkPainter(inequality: BindingInequality, listed: Listed): (link: LinkEnds) => LinkPaint {
  const exempt = new Set(inequality.exemptLinks.map(({ id }) => id));
  const removed = new Set(isZDown(inequality) ? inequality.removedSites : []);
  const sets = inequality.parts.map((part) => new Set(part));
  const counted = inequality.terms && new Set(inequality.terms.map(({ link }) => link));
  return ({ id, source, target }) => {
    if (counted?.has(id)) return "built";
    if (exempt.has(id)) return "required";
    const groups = listed.get(id)?.riskGroups ?? [];
    if (groups.some((name) => inequality.removedGroups.includes(name))) return "failed";
    if (counted || removed.has(source) || removed.has(target)) return "faded";
    return sets.some((set) => set.has(source) !== set.has(target)) ? "built" : "faded";
  };
}

const LINK_LEGEND = [
  { label: "Counts toward the sum", link: "built" },
  { label: "F", link: "required" },
  { label: "Risk group down", link: "failed" },
  { label: "Other link", link: "faded" },
] as const;

export function inequalityOverlay(
  { fractional }: RootProof,
  inequality: BindingInequality,
  network: Pick<Network, "sites" | "links">,
): Overlay {
  const listed = byId(network.links);
  const paintOf = linkPainter(inequality, listed);
  const coefficients = new Map(
    inequality.terms?.map(({ link, coefficient }) => [link, coefficient]),
  );
  const all = [...inequality.exemptLinks.map((link) => ({ ...link, value: 1 })), ...fractional];
  const links = [...new Map(all.map((link) => [link.id, link])).values()].map((link) => {
    const drawn = paintedAt(link, link.value, paintOf(link), listed);
    const times = coefficients.get(link.id) ?? 1;
    return times === 1 ? drawn : { ...drawn, label: `${times} × ${formatNumber(link.value)}` };
  });
  const { sites, legend } = paintedSets(inequality, network.sites);
  const used = LINK_LEGEND.filter(({ link }) => links.some(({ paint }) => paint === link));
  return { links, otherLinks: "hidden", sites, legend: [...legend, ...used] };
}
