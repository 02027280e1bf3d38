/** An inequality of the solver's in plain words, and as a formula. */
import type { BindingInequality } from "../../src/network/result";
import { counted, formatNumber, listed } from "../../src/network/words";
import { capitalised, type LabelOf } from "../answers/labels";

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

function failures({ removedSites, removedGroups }: BindingInequality, labelOf: LabelOf): string[] {
  return [...removedSites.map(labelOf), ...removedGroups.map((name) => `risk group ${name}`)];
}

/** Whether some site is in two of the sets. */
function setsOverlap({ parts }: BindingInequality): boolean {
  const sites = parts.flat();
  return new Set(sites).size < sites.length;
}

export function inequalityTitle(inequality: BindingInequality, labelOf: LabelOf): string {
  const { parts } = inequality;
  const names = listed([...new Set(parts.flat())].map(labelOf), 2);
  return isCut(inequality) ? names : `${counted(parts.length, "set")}: ${names}`;
}

function demand(inequality: BindingInequality, labelOf: LabelOf): string {
  const { parts, exemptLinks, rightHandSide } = inequality;
  const links = `at least ${counted(rightHandSide, "link")}`;
  const sets = `the ${counted(parts.length, "coloured set")}`;
  switch (inequality.class) {
    case "cut":
    case "nodeCut":
      return `${links} must join ${listed(parts[0].map(labelOf), 3)} to the other sites`;
    case "partition":
      return `it takes ${links} to hold ${sets} and any other sites together`;
    case "spPartition":
      return (
        `it takes ${links} to hold ${sets} and any other sites together, ` +
        "where a link between sets that are not neighbours counts twice"
      );
    case "fPartition": {
      const besides =
        exemptLinks.length > 0 ? `, besides the ${counted(exemptLinks.length, "link")} of F` : "";
      const weighted = setsOverlap(inequality) ? " (one that leaves many sets counts more)" : "";
      return `since half a link cannot be built, ${links} must leave ${sets}${weighted}${besides}`;
    }
  }
}

export function inequalitySentence(inequality: BindingInequality, labelOf: LabelOf): string {
  const down = failures(inequality, labelOf);
  const text = `${down.length > 0 ? `with ${listed(down)} down, ` : ""}${demand(inequality, labelOf)}.`;
  return capitalised(text);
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
  return inequality.class === "fPartition" && setsOverlap(inequality)
    ? "half the number of sets that link e leaves, rounded up, or down for a link of F"
    : null;
}

export function inequalityFormula(inequality: BindingInequality, labelOf: LabelOf): Formula {
  const down = failures(inequality, labelOf);
  const sets = setNames(inequality);
  const weight = weightMeaning(inequality);
  const hasExempt = inequality.exemptLinks.length > 0;
  const symbols: (readonly [string, string | false | null])[] = [
    ["x", "how much of each link is built, from 0 to 1"],
    ["δ", `the links that leave ${isCut(inequality) ? "the coloured set W" : "a coloured set"}`],
    ["Z", down.length > 0 && `taken to be down: ${listed(down)}`],
    ["F", hasExempt && "links taken to be built already"],
    ["a(e)", weight],
  ];
  return {
    before: weight ? "∑ a(e) x(e) over " : "x(",
    subscript: down.length > 0 ? "G∖Z" : "",
    after: weight ? `(${sets})` : `(${sets})${hasExempt ? " ∖ F" : ""})`,
    rightHandSide: formatNumber(inequality.rightHandSide),
    symbols: symbols.flatMap(([symbol, meaning]) => (meaning ? [[symbol, meaning] as const] : [])),
  };
}
