/** The links to build, and what each buys, for people. */
import { benefitNames, buildList, hasWeights, linkBenefits, type Purchase } from "../analysis";
import { isDrop } from "../network/junctions";
import type { Solved } from "../network/project";
import { lengthUnit, siteLabeller } from "../network/words";
import { counted } from "../text/words";
import { plainNumber, table } from "./terminal";

const MOST_NAMED = 2;

type Column = readonly [heading: string, alignment: "l" | "r", cell: (link: Purchase) => string];

export function buildLines(solved: Solved, most: number): string[] {
  const { plan, result } = solved;
  const { design, purchases } = buildList(solved);
  if (purchases.length === 0) return [];
  const labelOf = siteLabeller(design);
  const benefits = linkBenefits(solved, most);
  const isPhased = (result.phases?.length ?? 0) > 1;
  const withWeight = hasWeights(design);
  const figure = (value: number | undefined, unit = ""): string =>
    value === undefined ? "" : `${plainNumber(value)} ${unit}`.trimEnd();
  const all: Column[] = [
    ["Phase", "r", ({ phase }) => (isPhased ? figure(phase) : "")],
    ["From", "l", ({ source }) => labelOf(source)],
    ["To", "l", (link) => (isDrop(link) ? "(its drop)" : labelOf(link.target))],
    ["Length", "r", ({ length }) => figure(length, lengthUnit(plan))],
    ["Cost", "r", ({ cost }) => figure(cost)],
    ["", "l", ({ status }) => (status === "required" ? status : "")],
    ["Weight", "r", ({ id }) => (withWeight ? figure(benefits.get(id)?.weight) : "")],
    ["Protects", "l", ({ id }) => benefitNames(benefits.get(id), labelOf, MOST_NAMED)],
  ];
  const shown = purchases.slice(0, most);
  const columns = all.filter(([, , cell]) => shown.some(cell));
  const rows = shown.map((link) => columns.map(([, , cell]) => cell(link)));
  const rest = purchases.length - shown.length;
  return [
    "",
    ...table(
      [columns.map(([heading]) => heading), ...rows],
      columns.map(([, alignment]) => alignment).join(""),
    ),
    ...(rest > 0 ? [`and ${counted(rest, "more link")}: --links lists all, -o writes them.`] : []),
  ];
}
