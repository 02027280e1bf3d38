/** Makes one network of what the readers found. Whatever it changes on the way, it announces. */
import { without } from "../../network/collections";
import type { LinkStatus, Network, Site } from "../../network/model";
import { unitCostWarning } from "../../network/pricing";
import { siteLabeller } from "../../network/words";
import { checkCount } from "../syntax/size-limits";
import { withEstimates } from "./estimate";
import { type Findings, placeIn, type Part } from "./findings";
import { looksSwapped, withRoutesForward } from "./geometry";
import { gatherLinks } from "./links";
import { mergeLinks, withUpdates } from "./merge-links";
import { gatherSites } from "./sites";

const EMPTY_NETWORK: Network = { coordinates: "plane", sites: [], links: [] };

export interface AssemblyOptions {
  /** The network that the files add to and bring up to date. Nothing is taken out of it. */
  readonly base?: Network;
  /** The status of the files' links that state none. */
  readonly listedAs?: LinkStatus;
}

export function assemble(
  parts: readonly Part[],
  { base = EMPTY_NETWORK, listedAs }: AssemblyOptions,
  findings: Findings,
): Network {
  for (const part of parts) {
    const { warnings, problems } = part.draft;
    for (const problem of problems) findings.problem(placeIn(part, problem), problem.message);
    for (const warning of warnings) {
      findings.warnings.push(parts.length > 1 ? `${part.file}: ${warning}` : warning);
    }
  }
  const coordinates = commonCoordinates(parts, base, findings);
  const sites = gatherSites(parts, base, findings);
  const incoming = withStatus(gatherLinks(parts, sites, findings), listedAs);
  const links = withUpdates(mergeLinks(base.links, incoming, findings), parts, findings);
  checkCount("links", links.length, parts[0].file);
  findings.throwIfAnyProblem();
  if (sites.length === 0) {
    findings.problem(parts[0].file, "there are no sites and no links in it. Is it the right file?");
    findings.throwIfAnyProblem();
  }

  const drafts = parts.map((part) => part.draft);
  const name = base.name ?? drafts.find((draft) => draft.name)?.name;
  const weights = drafts.find((draft) => draft.weights)?.weights ?? base.weights;
  const network: Network = without({
    name,
    coordinates,
    sites,
    links: withRoutesForward({ sites, links }),
    weights,
  });
  if (looksSwapped(network)) {
    findings.warnings.push(
      "Latitude and longitude may be the wrong way round: some links are shorter than the " +
        "straight line between their sites, and none would be if the two were swapped.",
    );
  }
  const placed = withEstimates(network);
  warnOfMissingPositions(sites, placed, findings);
  const unitCosts = unitCostWarning(network);
  if (unitCosts) findings.warnings.push(unitCosts);
  return { ...network, sites: placed };
}

export function withStatus<L extends { readonly status?: LinkStatus }>(
  links: readonly L[],
  status: LinkStatus = "candidate",
): readonly L[] {
  if (status === "candidate") return links;
  return links.map((link) => (link.status ? link : { ...link, status }));
}

function commonCoordinates(
  parts: readonly Part[],
  base: Network,
  findings: Findings,
): Network["coordinates"] {
  const words = { geographic: "latitudes and longitudes", plane: "x and y on a plane" };
  let common = base.sites.some((site) => site.position) ? base.coordinates : undefined;
  // A file of links cannot tell what the numbers of its routes are, so the sites have the say.
  const placing = parts.filter(({ draft }) => draft.sites?.some((site) => site.position));
  for (const { file, draft } of placing) {
    common ??= draft.coordinates;
    if (!common || !draft.coordinates || draft.coordinates === common) continue;
    const cause = `its positions are ${words[draft.coordinates]}, but the others are ${words[common]}`;
    findings.problem(file, `${cause}. Use one kind for all the sites.`);
  }
  return (
    common ?? parts.find(({ draft }) => draft.coordinates)?.draft.coordinates ?? base.coordinates
  );
}

function warnOfMissingPositions(
  before: readonly Site[],
  after: readonly Site[],
  findings: Findings,
): void {
  if (after.every((site) => !site.position)) return;
  const labelOf = siteLabeller({ sites: after });
  const missing = after.filter((_, index) => !before[index].position);
  const labels = (estimated: boolean): string[] =>
    missing.filter((site) => Boolean(site.position) === estimated).map((site) => labelOf(site.id));
  findings.touched(labels(true), "site", (n) => `Estimated the position of ${n} from neighbours`);
  findings.touched(
    labels(false),
    "site",
    (n) => `No position, nor a link to estimate one by, for ${n}`,
  );
}
