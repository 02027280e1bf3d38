/** The pictures that the app, the exports and the report have in common. */
import { compareDesigns } from "../analysis/compare-designs";
import type { CutGroup } from "../analysis/cut-list";
import { isDrop } from "../network/junctions";
import type { Link, Network } from "../network/model";
import type { Blocker, Failures, Overlong } from "../network/result";
import type { LegendEntry, LinkPaint, Overlay, PaintedLink, SitePaint } from "./overlay";
import { painted } from "./painted-links";

const NO_SITES: ReadonlyMap<string, SitePaint> = new Map();

/** The listed links, each by its status. */
export function networkOverlay(network: Network): Overlay {
  const statuses = new Set(network.links.map(({ status }) => status ?? "candidate"));
  const entries = [
    { label: "Existing link", link: "existing" },
    { label: "Required link", link: "required" },
    { label: "Candidate link", link: "candidate" },
    { label: "Forbidden link", link: "forbidden" },
  ] as const;
  const legend = entries.filter(({ link }) => statuses.has(link));
  return { links: [], otherLinks: "shown", sites: NO_SITES, legend };
}

/** A design, with its new links told from those that exist. */
export function designOverlay(design: readonly Link[]): Overlay {
  const paintOf = ({ status }: Link): LinkPaint =>
    status === "existing" || status === "required" ? status : "built";
  const links = design.filter((link) => !isDrop(link)).map((link) => painted(link, paintOf(link)));
  return overlayOf(links, NO_SITES, [
    { label: "Existing link", link: "existing" },
    { label: "Link to build", link: "built" },
    { label: "Required link to build", link: "required" },
  ]);
}

/** What has failed among `links`, and the two sides that it leaves. */
export function cutOverlay(
  links: readonly Link[],
  cut: Failures & { readonly cutOff: readonly string[] },
  connected: LinkPaint = "built",
): Overlay {
  const sites = new Map<string, SitePaint>();
  for (const id of cut.cutOff) sites.set(id, "cutOff");
  for (const id of cut.failedSites) sites.set(id, "failed");
  const [failedLinks, failedGroups] = [new Set(cut.failedLinks), new Set(cut.failedGroups)];
  const paintOf = ({ id, source, target, riskGroups }: Link): LinkPaint => {
    if (failedLinks.has(id) || riskGroups?.some((name) => failedGroups.has(name))) return "failed";
    const ends = [sites.get(source), sites.get(target)];
    if (ends.includes("failed")) return "faded";
    return ends.includes("cutOff") ? "highlighted" : connected;
  };
  return overlayOf(
    links.map((link) => painted(link, paintOf(link))),
    sites,
    [
      { label: "Cut off", site: "cutOff" },
      { label: connected === "candidate" ? "Available link" : "Working link", link: connected },
      { label: "Failed site", site: "failed" },
      { label: "Failed link", link: "failed" },
    ],
  );
}

/** Everything whose failure alone cuts sites off. */
export function weakPointsOverlay(links: readonly Link[], groups: readonly CutGroup[]): Overlay {
  const weak = groups.map(({ members }) => members);
  const [failedLinks, failedGroups] = (["failedLinks", "failedGroups"] as const).map(
    (kind) => new Set(weak.flatMap((failures) => failures[kind])),
  );
  const isWeak = ({ id, riskGroups = [] }: Link): boolean =>
    failedLinks.has(id) || riskGroups.some((name) => failedGroups.has(name));
  return overlayOf(
    links.map((link) => painted(link, isWeak(link) ? "highlighted" : "existing")),
    new Map(weak.flatMap(({ failedSites }) => failedSites.map((id) => [id, "cutOff"]))),
    [
      { label: "Link", link: "existing" },
      { label: "Weak link", link: "highlighted" },
      { label: "Weak site", site: "cutOff" },
    ],
  );
}

/** Why no design can exist, over every listed link that could be built. */
export function blockerOverlay(network: Network, blocker: Blocker): Overlay {
  const listed = network.links.filter(({ status }) => status !== "forbidden");
  if (blocker.between) {
    const generated = blocker.links.filter((link) => link.generated);
    if (blocker.overlong)
      return overlongOverlay(
        [...listed, ...generated],
        blocker.overlong[0],
        "Shortest path possible",
      );
    return cutOverlay([...listed, ...generated], blocker, "candidate");
  }
  if (blocker.overBudget) return networkOverlay(network);
  const { legend, ...asItStands } = networkOverlay(network);
  return {
    ...asItStands,
    sites: new Map(blocker.cutOff.map((id) => [id, "cutOff"])),
    legend: [{ label: "Site with too few ports", site: "cutOff" }, ...legend],
  };
}

export function comparisonOverlay(
  first: readonly Link[],
  second: readonly Link[],
  [firstName, secondName]: readonly [string, string],
): Overlay {
  const { shared, onlyFirst, onlySecond } = compareDesigns(first, second);
  // Scenarios may use one id for two different links, and both must be drawn.
  const secondIds = new Set(second.map(({ id }) => id));
  const unique = (id: string): string => (secondIds.has(id) ? `${id} (${firstName})` : id);
  const links = [
    ...shared.map((link) => painted(link, "shared")),
    ...onlyFirst.map((link) => painted({ ...link, id: unique(link.id) }, "onlyFirst")),
    ...onlySecond.map((link) => painted(link, "onlySecond")),
  ];
  return overlayOf(links, NO_SITES, [
    { label: "In both", link: "shared" },
    { label: `Only in ${firstName}`, link: "onlyFirst" },
    { label: `Only in ${secondName}`, link: "onlySecond" },
  ]);
}

/** Paths between two sites over `links`, each under its label. */
export function pathsOverlay(
  links: readonly Link[],
  paths: readonly { readonly sites: readonly string[]; readonly links: readonly string[] }[],
  labels: readonly string[],
): Overlay {
  const seriesOf = new Map(paths.flatMap((path, series) => path.links.map((id) => [id, series])));
  const ends = paths.slice(0, 1).flatMap(({ sites }) => [sites[0], sites[sites.length - 1]]);
  const sites = new Map<string, SitePaint>(ends.map((id) => [id, { series: 2 }]));
  return { ...seriesOverlay(links, ({ id }) => seriesOf.get(id), labels), sites };
}

/** A path over `links`, and the failures that force it. */
export function overlongOverlay(
  links: readonly Link[],
  forced: Failures & Pick<Overlong, "path">,
  label: string,
): Overlay {
  const path = pathsOverlay(links, [forced.path], [label]);
  const failure = cutOverlay(links, { ...forced, cutOff: [] });
  const failed = new Map(
    failure.links.filter(({ paint }) => paint === "failed").map((link) => [link.id, link]),
  );
  return {
    ...path,
    links: path.links.map((link) => failed.get(link.id) ?? link),
    sites: new Map([...path.sites, ...failure.sites]),
    legend: [
      ...path.legend,
      ...failure.legend.filter((entry) => "site" in entry || entry.link === "failed"),
    ],
  };
}

/** A link in several of the groups takes the look of the first. */
export function riskGroupOverlay(links: readonly Link[], groups: readonly string[]): Overlay {
  const seriesOf = ({ riskGroups }: Link): number | undefined => {
    const series = riskGroups ? groups.findIndex((name) => riskGroups.includes(name)) : -1;
    return series < 0 ? undefined : series;
  };
  return seriesOverlay(links, seriesOf, groups);
}

function seriesOverlay(
  links: readonly Link[],
  seriesOf: (link: Link) => number | undefined,
  labels: readonly string[],
): Overlay {
  const all = links.map((link) => {
    const series = seriesOf(link);
    return painted(link, series === undefined ? "faded" : { series });
  });
  const isFaded = ({ paint }: PaintedLink): number => Number(paint === "faded");
  return {
    links: all.sort((a, b) => isFaded(b) - isFaded(a)),
    otherLinks: "hidden",
    sites: NO_SITES,
    legend: labels.map((label, series) => ({ label, link: { series } })),
  };
}

/** Keeps the entries that are in the picture, and draws later entries' links on top. */
export function overlayOf(
  links: readonly PaintedLink[],
  sites: ReadonlyMap<string, SitePaint>,
  entries: readonly LegendEntry[],
): Overlay {
  const sitePaints = new Set(sites.values());
  const linkPaints = new Set(links.map(({ paint }) => paint));
  const legend = entries.filter((entry) =>
    "site" in entry ? sitePaints.has(entry.site) : linkPaints.has(entry.link),
  );
  const layerOf = ({ paint }: PaintedLink): number =>
    legend.findIndex((entry) => "link" in entry && entry.link === paint);
  const layered = links.toSorted((a, b) => layerOf(a) - layerOf(b));
  return { links: layered, otherLinks: "hidden", sites, legend };
}

/** The overlay's own entries, then those of the listed links that show through it. */
export function legendOf(network: Network, overlay: Overlay | null): readonly LegendEntry[] {
  if (!overlay) return networkOverlay(network).legend;
  const painted = new Set(overlay.links.map(({ id }) => id));
  const links = network.links.filter(({ id }) => !painted.has(id));
  if (overlay.otherLinks === "hidden" || links.length === 0) return overlay.legend;
  const others: readonly LegendEntry[] =
    overlay.otherLinks === "faded"
      ? [{ label: "Other listed link", link: "faded" }]
      : networkOverlay({ ...network, links }).legend;
  const explained = new Set(overlay.legend.flatMap((entry) => ("link" in entry ? entry.link : [])));
  return [
    ...overlay.legend,
    ...others.filter((entry) => "link" in entry && !explained.has(entry.link)),
  ];
}
