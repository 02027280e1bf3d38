/** An inequality of the solver's in plain words, and as a formula. */
import { groupBy } from "../../../../src/network/collections";
import type { BindingInequality, RootProof } from "../../../../src/network/result";
import { capitalised, counted, formatNumber, listed } from "../../../../src/text/words";
import type { LabelOf } from "../../../widgets/labels";

/** The left-hand side is `before`, then δ with its subscript, then `after`. */
export interface Formula {
  readonly before: string;
  readonly subscript: string;
  readonly after: string;
  readonly rightHandSide: string;
  /** What each symbol stands for. */
  readonly symbols: readonly (readonly [string, string])[];
}

export const isCut = (inequality: BindingInequality): boolean =>
  inequality.class === "cut" || inequality.class === "nodeCut";

const OTHER_MEANINGS_OF_Z: Partial<Record<string, string>> = {
  spPartition: "down, or shared by two sets",
  fPartition: "down for some of the sets",
};

/** Whether the inequality simply leaves out the sites of Z and their links. */
export const isZDown = (inequality: BindingInequality): boolean =>
  !OTHER_MEANINGS_OF_Z[inequality.class];

function failures({ removedSites, removedGroups }: BindingInequality, labelOf: LabelOf): string[] {
  return [...removedSites.map(labelOf), ...removedGroups.map((name) => `risk group ${name}`)];
}

/**
 * An F-partition is half a sum of other inequalities. The sum weighs every link alike only where
 * their sets are apart and nothing is down, since each has a Z of its own.
 */
function isWeightedSum({ parts, removedSites, removedGroups }: BindingInequality): boolean {
  const sites = parts.flat();
  return new Set(sites).size < sites.length || removedSites.length + removedGroups.length > 0;
}

export function inequalityTitle(inequality: BindingInequality, labelOf: LabelOf): string {
  const { parts } = inequality;
  const sites = [...new Set(parts.flat())];
  if (isCut(inequality)) return listed(sites.map(labelOf), 2);
  return `${counted(parts.length, "set")} around ${labelOf(sites[0])}`;
}

function demand(inequality: BindingInequality, labelOf: LabelOf): string {
  const { parts, exemptLinks, rightHandSide } = inequality;
  const links = `at least ${counted(rightHandSide, "link")}`;
  const sets = `the ${counted(parts.length, "coloured set")}`;
  switch (inequality.class) {
    case "cut":
    case "nodeCut":
      return `${links} must join ${listed(parts[0].map(labelOf), 3)} to the other sites`;
    case "boundedCut":
      return `of some links that every short enough path between ${listed(parts[0].map(labelOf))} and ${parts[1].map(labelOf).join(" or ")} must cross, ${links} must be built`;
    case "partition":
      return `it takes ${links} to hold ${sets} and any other sites together`;
    case "spPartition":
      return (
        `it takes ${links} to hold ${sets} and any other sites together, ` +
        "where a link between sets that are not neighbours counts twice"
      );
    case "fPartition": {
      const isWeighted = isWeightedSum(inequality);
      const count = isWeighted
        ? `the links that leave them must weigh at least ${formatNumber(rightHandSide)}`
        : `${links} must leave them`;
      const exempt = `the ${counted(exemptLinks.length, "link")} of F`;
      const proviso = isWeighted
        ? `, with ${exempt} weighing less or nothing`
        : `, besides ${exempt}`;
      return `links come whole, so the needs of ${sets} round up: ${count}${exemptLinks.length > 0 ? proviso : ""}`;
    }
    default:
      return `the links that it counts must add up to ${formatNumber(rightHandSide)} or more`;
  }
}

export function inequalitySentence(inequality: BindingInequality, labelOf: LabelOf): string {
  const down = failures(inequality, labelOf);
  const premise = down.length > 0 && isZDown(inequality) ? `with ${listed(down)} down, ` : "";
  return capitalised(`${premise}${demand(inequality, labelOf)}.`);
}

const SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";

export const setName = (index: number): string =>
  `V${String(index + 1).replace(/\d/g, (digit) => SUBSCRIPT_DIGITS[Number(digit)])}`;

function setNames(inequality: BindingInequality): string {
  const { parts } = inequality;
  if (isCut(inequality)) return "W";
  const names = parts.map((_, index) => setName(index));
  return (names.length > 3 ? [names[0], "…", names.at(-1)] : names).join(", ");
}

function weightMeaning(inequality: BindingInequality): string | null {
  if (inequality.class === "spPartition") {
    return "1 between neighbouring sets or to the other sites, else 2";
  }
  return inequality.class === "fPartition" && isWeightedSum(inequality)
    ? "half the times that the sets’ own inequalities count link e, rounded up, or down in F"
    : null;
}

export const meaningOfZ = (inequality: BindingInequality): string =>
  OTHER_MEANINGS_OF_Z[inequality.class] ?? "taken to be down";

const boundedCutFormula = ({ rightHandSide }: BindingInequality): Formula => ({
  before: "x(",
  subscript: "L",
  after: "(V₁, V₂))",
  rightHandSide: formatNumber(rightHandSide),
  symbols: [
    ["x", "how much of each link is built, from 0 to 1"],
    ["δ", "links that meet every path between the two coloured sets that is within the limit L"],
  ],
});

export function inequalityFormula(inequality: BindingInequality, labelOf: LabelOf): Formula {
  if (inequality.class === "boundedCut") return boundedCutFormula(inequality);
  const down = failures(inequality, labelOf);
  const sets = setNames(inequality);
  const weight = weightMeaning(inequality);
  const hasExempt = inequality.exemptLinks.length > 0;
  const symbols: (readonly [string, string | false | null])[] = [
    ["x", "how much of each link is built, from 0 to 1"],
    ["δ", `the links that leave ${isCut(inequality) ? "the coloured set W" : "a coloured set"}`],
    ["Z", down.length > 0 && `${meaningOfZ(inequality)}: ${listed(down)}`],
    ["F", hasExempt && "links taken to be built already"],
    ["a(e)", weight],
  ];
  return {
    before: weight ? "∑ a(e) x(e) over " : "x(",
    subscript: down.length > 0 && isZDown(inequality) ? "G∖Z" : "",
    after: weight ? `(${sets})` : `(${sets})${hasExempt ? " ∖ F" : ""})`,
    rightHandSide: formatNumber(inequality.rightHandSide),
    symbols: symbols.flatMap(([symbol, meaning]) => (meaning ? [[symbol, meaning] as const] : [])),
  };
}

/** The left-hand side at the root, like terms together: "2 links at 1 + 2 links at 0.5 = 3". */
export function inequalitySum(
  { terms }: BindingInequality,
  { fractional }: RootProof,
): string | null {
  if (!terms?.length) return null;
  const values = new Map(fractional.map(({ id, value }) => [id, value]));
  const valueOf = ({ link }: { link: string }): number => values.get(link) ?? 0;
  const alike = groupBy(
    terms,
    (term) =>
      `${formatNumber(valueOf(term))}${term.coefficient === 1 ? "" : ` × ${term.coefficient}`}`,
  );
  const parts = [...alike].map(([amount, { length }]) => `${counted(length, "link")} at ${amount}`);
  const total = terms.reduce((sum, term) => sum + term.coefficient * valueOf(term), 0);
  return `${parts.join(" + ")} = ${formatNumber(total)}`;
}
