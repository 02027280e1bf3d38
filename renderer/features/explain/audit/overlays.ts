import type { CriticalCuts, Detour, Path, Topology } from "../../../../src/analysis";
import type { Link } from "../../../../src/network/model";
import type { LegendEntry, Overlay } from "../../../../src/picture/overlay";
import { pathsOverlay, overlongOverlay } from "../../../../src/picture/overlays";
import { painted } from "../../../../src/picture/painted-links";

/** The audited links, with some of them standing out. */
export function markedOverlay(
  { links }: Topology,
  isMarked: (link: Link) => boolean,
  label: string,
): Overlay {
  const marked = links.filter(isMarked).map((link) => painted(link, "highlighted"));
  const others = links.filter((link) => !isMarked(link)).map((link) => painted(link, "existing"));
  const legend: LegendEntry[] = [{ label: "Audited link", link: "existing" }];
  if (marked.length > 0) legend.push({ label, link: "highlighted" });
  return { links: [...others, ...marked], otherLinks: "faded", sites: new Map(), legend };
}

export function singlePointsOverlay(topology: Topology, points: CriticalCuts | undefined): Overlay {
  const members = points?.groups.map((group) => group.members) ?? [];
  const links = new Set(members.flatMap(({ failedLinks }) => failedLinks));
  const groups = new Set(members.flatMap(({ failedGroups }) => failedGroups));
  const sites = members.flatMap(({ failedSites }) => failedSites);
  const isWeak = ({ id, riskGroups = [] }: Link): boolean =>
    links.has(id) || riskGroups.some((name) => groups.has(name));
  const overlay = markedOverlay(topology, isWeak, "Critical link");
  if (sites.length === 0) return overlay;
  return {
    ...overlay,
    sites: new Map(sites.map((id) => [id, "cutOff"])),
    legend: [...overlay.legend, { label: "Critical site", site: "cutOff" }],
  };
}

export const pathOverlay = ({ links }: Topology, path: Path): Overlay =>
  pathsOverlay(links, [path], ["Longest shortest path"]);

/** The path, and the failure that forces it. */
export const detourOverlay = ({ links }: Topology, detour: Detour): Overlay =>
  overlongOverlay(links, detour, "Longest shortest path");
