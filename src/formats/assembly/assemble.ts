/**
 * Makes one network of what the readers found, by one rule: each file is laid over what came before
 * it, and changes what it says and nothing else. `same-site.ts` and `same-link.ts` tell what it
 * speaks of. Whatever else is changed on the way is announced.
 */
import { without } from "../../network/collections";
import type { Link, Network, Site } from "../../network/model";
import { unitCostWarning } from "../../network/pricing";
import { endsOf } from "../../network/site-indices";
import { siteLabeller } from "../../network/words";
import { withEstimates } from "./estimate";
import { type Findings, placeIn, type Part } from "./findings";
import { looksSwapped, withRoutesForward } from "./geometry";
import { gatherLinks, type LinkOptions } from "./links";
import { gatherSites } from "./sites";

const EMPTY_NETWORK: Network = { coordinates: "plane", sites: [], links: [] };

export function assemble(
  parts: readonly Part[],
  options: LinkOptions,
  findings: Findings,
): Network {
  const base = options.base?.network ?? EMPTY_NETWORK;
  for (const part of parts) {
    const { warnings, problems } = part.draft;
    for (const problem of problems) findings.problem(placeIn(part, problem), problem.message);
    for (const warning of warnings) {
      findings.warnings.push(parts.length > 1 ? `${part.file}: ${warning}` : warning);
    }
  }
  const coordinates = commonCoordinates(parts, base, findings);
  const gathered = gatherSites(parts, { ...base, coordinates }, findings);
  const { sites } = gathered.network;
  const links = gatherLinks(parts, gathered, options, findings);
  refuseLinksAsSites(parts, gathered.bringing, links, findings);
  findings.throwIfAnyProblem();
  if (sites.length === 0) {
    findings.problem(parts[0].file, "there are no sites and no links in it. Is it the right file?");
    findings.throwIfAnyProblem();
  }

  const drafts = parts.map((part) => part.draft);
  const name = base.name ?? drafts.find((draft) => draft.name)?.name;
  const weights = drafts.find((draft) => draft.weights)?.weights ?? gathered.network.weights;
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

/** A table headed "id, status" could list either. */
function refuseLinksAsSites(
  parts: readonly Part[],
  bringing: ReadonlySet<Part>,
  links: readonly Link[],
  findings: Findings,
): void {
  const suspects = parts.filter(
    (part) => bringing.has(part) && part.draft.sites?.every(({ position }) => !position),
  );
  if (suspects.length === 0) return;
  const [linkIds, ends] = [new Set(links.map(({ id }) => id)), new Set(endsOf(links))];
  for (const { file, draft } of suspects) {
    if (!draft.sites?.every(({ id }) => linkIds.has(id) && !ends.has(id))) continue;
    const wayOut = 'Head the column "link id", or say in the preview that the table lists links.';
    findings.problem(
      file,
      `it reads as a table of sites, but its ids are those of links. ${wayOut}`,
    );
  }
}

function commonCoordinates(
  parts: readonly Part[],
  base: Network,
  findings: Findings,
): Network["coordinates"] {
  const words = { geographic: "latitudes and longitudes", plane: "x and y on a plane" };
  let common = base.sites.some((site) => site.position) ? base.coordinates : undefined;
  // A file of links cannot tell what the numbers of its routes are, so the sites have the say.
  const placing = parts.filter(
    ({ draft }) => draft.junctions?.length || draft.sites?.some((site) => site.position),
  );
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
