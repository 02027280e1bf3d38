/** What is wrong with a plan's terrain, and what a planner should know of it. */
import { counted, listed, quoted, capitalised } from "../../text/words";
import { COST } from "../fields";
import type { InputProblem } from "../input-error";
import type { Factor, Link, Plan, Zone } from "../model";
import { ownCost } from "../pricing";
import { positionFault, rangeFault } from "../ranges";
import { linkLabel, siteLabeller } from "../words";
import { barrierFinder, lineOf, zoneAreas } from "./crossing";
import { hasForbiddenGround, hasTerrain, isOnGlobe, usesAtlas } from "./rules";

const factorFault = (label: string, factor?: Factor): string | undefined =>
  factor === "forbidden" ? undefined : rangeFault(label, factor, { min: 1 });

/** What keeps a zone's shape from enclosing any ground. */
export function shapeFault(areas: Zone["areas"], isGlobe: boolean): string | undefined {
  const rings = areas.flat();
  if (rings.length === 0 || rings.some(({ length }) => length < 3)) {
    return "an outline needs three corners or more.";
  }
  const faultOf = (corner: (typeof rings)[0][0]): string | undefined =>
    positionFault(corner, isGlobe ? "geographic" : "plane");
  const stray = rings.flat().find(faultOf);
  return stray && `at a corner, ${faultOf(stray)}`;
}

export function* terrainValueProblems(plan: Plan): Generator<InputProblem> {
  const { waterFactor, abroadFactor, waterFixed, zones = [] } = plan.costs;
  const faults = [
    factorFault("The water factor", waterFactor),
    factorFault("The factor for other countries", abroadFactor),
    rangeFault("The fixed cost of crossing water", waterFixed, COST),
  ];
  for (const message of faults) if (message) yield { place: "costs", message };
  for (const { name, factor, areas } of zones) {
    const message = factorFault("Its factor", factor) ?? shapeFault(areas, isOnGlobe(plan));
    if (message) yield { place: `zone ${quoted(name)}`, message: capitalised(message) };
  }
}

function named({ network }: Plan, links: readonly Link[]): string {
  const labelOf = siteLabeller(network);
  const labels = links.map((link) => linkLabel(link, labelOf));
  return `${counted(links.length, "link")} (${listed(labels, 3)})`;
}

/** A link that the rule prices must have a line on the map, or its ground would pass for plain land. */
export function unknownGround(plan: Plan): InputProblem | null {
  const { network, candidates, costs } = plan;
  if (!hasTerrain(costs)) return null;
  if (usesAtlas(costs) && !isOnGlobe(plan)) {
    const message =
      "Water and countries are known only on the globe, and this network has no longitudes and " +
      "latitudes. Give it those, or leave out --water-factor, --water-fixed and --abroad-factor.";
    return { place: "terrain", message };
  }
  const unplaced = network.sites.filter(({ position }) => !position).map(({ id }) => id);
  const needsLine = (link: Link): boolean =>
    link.status !== "existing" && link.status !== "forbidden" && ownCost(link, costs) === undefined;
  const isNeeded =
    unplaced.length > 0 &&
    (candidates.offer !== "listed" ||
      network.links.some((link) => needsLine(link) && !lineOf(network, link)));
  if (!isNeeded) return null;
  const message =
    `There is no position for ${listed(unplaced.map(siteLabeller(network)))}, so the ground that ` +
    "links cross is not known. Give every site a position, or such links their own costs.";
  return { place: "terrain", message };
}

/** Where forbidden ground overrules what the planner listed, or is overruled by it. */
export function terrainWarnings(plan: Plan): string[] {
  const { network, costs } = plan;
  if (!hasForbiddenGround(costs) || !terrainValueProblems(plan).next().done) return [];
  const barrierOf = barrierFinder(plan);
  const touching = (status: Link["status"]): Link[] =>
    network.links.filter((link) => (link.status ?? "candidate") === status && barrierOf(link));
  const [ruledOut, required] = [touching("candidate"), touching("required")];
  const zones = zoneAreas(plan);
  const shutIn = network.sites
    .filter(({ position: at }) => at && zones?.at(at).some(({ factor }) => factor === "forbidden"))
    .map(({ id }) => id);
  return [
    ruledOut.length > 0 && `Forbidden ground rules out ${named(plan, ruledOut)} of those listed.`,
    required.length > 0 &&
      `Required, and so built across forbidden ground: ${named(plan, required)}.`,
    shutIn.length > 0 &&
      `No candidate can cross a forbidden zone to reach ${listed(shutIn.map(siteLabeller(network)))}.`,
  ].filter((warning) => warning !== false);
}
