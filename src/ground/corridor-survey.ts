/** What a planner should know of the corridors before trusting a design along them. */
import { UnionFind } from "../graph/union-find";
import { groupBy } from "../network/collections";
import type { Plan, Position } from "../network/model";
import { formatLength, lengthUnit, siteLabel } from "../network/words";
import { counted, formatNumber, listed } from "../text/words";
import type { Entry } from "./corridor-graph";
import { pieced } from "./pieced-plan";

export interface CorridorSurvey {
  readonly pieceCount: number;
  readonly length: number;
  /** The pieces that do not meet the part on which most sites stand, and the spots where lines all but meet. */
  readonly doubtfulLines: readonly (readonly Position[])[];
  /** Those that are far from every line, or nearest to a stray one. */
  readonly doubtfulSites: readonly string[];
  readonly warnings: readonly string[];
}

/** A site is far if its drop is longer than this many pieces of average length. */
const FAR_IN_PIECES = 5;

/** Null for a plan without corridors. */
export function corridorSurvey(plan: Plan): CorridorSurvey | null {
  const graph = pieced(plan)?.graph;
  if (!graph) return null;
  const { pieces, entries, nearMisses } = graph;
  const numbers = new Map<string, number>();
  const numberOf = (id: string): number =>
    numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
  const parts = new UnionFind(2 * pieces.length + entries.length);
  for (const { source, target } of pieces) parts.union(numberOf(source), numberOf(target));
  const partOf = (id: string): number => parts.find(numberOf(id));
  const piecesOf = groupBy(pieces, ({ source }) => partOf(source));
  const sitesOn = groupBy(entries, ({ node }) => partOf(node));
  const weight = (part: number): number =>
    (sitesOn.get(part)?.length ?? 0) * pieces.length + (piecesOf.get(part)?.length ?? 0);
  const [main] = [...piecesOf.keys()].sort((a, b) => weight(b) - weight(a));

  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const strays = pieces.filter(({ source }) => partOf(source) !== main);
  const marooned = entries.filter(({ node }) => partOf(node) !== main);
  const far = entries
    .filter((entry) => entry.length > (FAR_IN_PIECES * length) / pieces.length)
    .sort((a, b) => b.length - a.length);
  const away = (entry: Entry): string =>
    `${siteLabel(entry.site)} (${formatLength(entry.length, plan)})`;
  const place = ({ x, y }: Position): string =>
    `(${(lengthUnit(plan) ? [y, x] : [x, y]).map((value) => formatNumber(value, 5)).join(", ")})`;
  const unplaced = plan.network.sites.filter(({ position }) => !position);
  const warnings = [
    unplaced.length > 0 &&
      `With no position, and so no way onto the corridors: ${listed(unplaced.map(siteLabel))}.`,
    strays.length > 0 &&
      `The corridors are in ${counted(piecesOf.size, "part")} that do not meet, with ${counted(strays.length, "piece")} outside the main one.`,
    marooned.length > 0 &&
      `The nearest line is outside the main part for ${listed(marooned.map(({ site }) => siteLabel(site)))}.`,
    far.length > 0 && `Far from any corridor, with a long drop: ${listed(far.map(away))}.`,
    nearMisses.length > 0 &&
      `${counted(nearMisses.length, "corridor ends", "corridors end")} within 2 m of another without meeting it, at ${listed(nearMisses.map(place), 3)}. Close such gaps (--snap) if they are slips.`,
  ].filter((warning) => warning !== false);
  return {
    pieceCount: pieces.length,
    length,
    doubtfulLines: [...strays.map(({ route }) => route), ...nearMisses.map((spot) => [spot, spot])],
    doubtfulSites: [...new Set([...marooned, ...far].map(({ site }) => site.id))],
    warnings,
  };
}
