/** The options that several commands share. */
import { Option } from "commander";
import { DEFAULT_REPAIR_HOURS } from "../network/outages";
import {
  parseAmount,
  parseBudgets,
  parseCandidates,
  parseCost,
  parseFactor,
  parseK,
  parseGap,
  parseGroundFactor,
  orNone,
  parseCount,
  parseDetour,
  addGroupAvailability,
} from "./option-values";

export interface OutputOptions {
  readonly json?: boolean;
  readonly output?: readonly string[];
}

export const jsonOption = (): Option =>
  new Option("--json", "print one JSON value, and nothing else, on standard output");

export const repeatable = (flags: string, help: string): Option =>
  new Option(flags, help).argParser((value: string, earlier: string[] = []) => [...earlier, value]);

export const outputOption = (help: string): Option =>
  repeatable("-o, --output <FILE>", `${help}; may be repeated`);

export const searchOptions = (): Option[] => [
  valued("--time-limit <SECONDS>", parseAmount, "stop by then with the best design so far"),
  valued("--gap <FRACTION>", parseGap, "stop once the cost is proven this close to the best"),
  choice("--cuts", ["all", "basic"], "basic: cut and node-cut inequalities only (default: all)"),
  new Option("--no-reductions", "separate without the reduction operations"),
];

export const choice = (flag: string, values: readonly string[], help: string): Option =>
  new Option(`${flag} <${values.join("|")}>`, help).choices(values);

export const valued = (flags: string, parse: (text: string) => unknown, help: string): Option =>
  new Option(flags, help).argParser(parse);

export const requirementOptions = (): Option[] => [
  valued("-k <N>", parseK, "disjoint paths between every two sites (default: 2)"),
  choice("--connectivity", ["node", "edge"], "node: sites fail too (default); edge: only links"),
  repeatable(
    "--hubs <A,B>",
    "these sites are hubs: the others need paths to them, not to each other",
  ),
  new Option("--accept-unavoidable", "accept, and list, the failures that no design can survive"),
  new Option("--no-accept-unavoidable").hideHelp(),
  new Option(
    "--max-path <L>",
    "the longest path with nothing down: a length, or a one-way delay such as 5ms",
  ),
  new Option("--max-path-failed <L>", "the same, even after the failures that must be survived"),
  valued("--max-hops <H>", orNone(parseCount), "the most hops of a path with nothing down"),
  valued("--max-hops-failed <H>", orNone(parseCount), "the same, even after failures"),
  valued(
    "--max-detour <F>",
    orNone(parseDetour),
    "no path is more than F times as long as with every candidate built",
  ),
];

export const budgetOptions = (): Option[] => [
  valued(
    "--budget <B[,B...]>",
    parseBudgets,
    "protect the most weight for this much; several running totals give phases",
  ),
  new Option(
    "--weight <COLUMN>",
    "the column that gives the sites' weights (default: weight, or else 1 each)",
  ),
];

export const jobsOption = (): Option =>
  valued("--jobs <N>", parseCount, "solves to run at once (default: one a core)");

export const networkOptions = (): Option[] => [
  repeatable(
    "--corridors <FILE>",
    "build along these lines, and generate no straight links; may be repeated",
  ),
  choice("--listed-as", ["candidate", "existing"], "the status of listed links that state none"),
  valued(
    "--candidates <RULE>",
    parseCandidates,
    "listed, complete or nearest:N (default: listed, or complete if no link is listed)",
  ),
  valued("--max-length <L>", parseAmount, "generate no candidate longer than L"),
  new Option("--allow-parallel", "generate a candidate beside a listed link too"),
  new Option("--no-allow-parallel").hideHelp(),
  valued(
    "--shared-within <METRES>",
    parseAmount,
    "make a risk group of links that run this close together for 1 km or more",
  ),
  choice("--decimal", ["point", "comma"], "the decimal mark of a table that leaves it open"),
  new Option("--encoding <NAME>", "of text files, where the guess is wrong: windows-1250, say"),
  valued(
    "--snap <METRES>",
    parseAmount,
    "join lines and sites that miss each other by this much (default: 50 for drawn lines, else 0)",
  ),
];

export const costOptions = (): Option[] => [
  choice("--cost", ["own", "distance"], "own: a link's own if it has one (default), else the rule"),
  valued("--rate <R>", parseCost, "the rule is fixed + rate x length (default: 1)"),
  new Option(
    "--rates <FILE>",
    "prices for corridors: a table of an attribute of their lines and rate",
  ),
  valued("--fixed <F>", parseCost, "the rule's cost for each link (default: 0)"),
  new Option("--round", "round the rule's costs to whole numbers, half up"),
  new Option("--no-round").hideHelp(),
  choice("--distance", ["geodesic", "plane"], "take every length from positions, this way"),
  valued("--route-factor <F>", parseFactor, "multiplies lengths from positions (default: 1)"),
  new Option("--currency <LABEL>", "a label for costs"),
];

export const terrainOptions = (): Option[] => [
  valued(
    "--water-factor <F>",
    parseGroundFactor,
    "multiplies the price of a km on water; or forbidden",
  ),
  valued("--water-fixed <C>", parseCost, "added once to a link that crosses water: its landings"),
  valued(
    "--abroad-factor <F>",
    parseGroundFactor,
    "multiplies the price of a km in a country with no site; or forbidden",
  ),
  new Option(
    "--zones <FILE>",
    "polygons, each with a factor: a number or forbidden; may be repeated",
  ).argParser((path: string, earlier: string[] = []) => [...earlier, path]),
];

export const availabilityOptions = (): Option[] => [
  valued("--cut-rate <N>", parseAmount, "cuts per 1,000 km a year: gives each site's downtime"),
  valued(
    "--repair-hours <H>",
    parseAmount,
    `the time to repair a cut (default: ${DEFAULT_REPAIR_HOURS})`,
  ),
  new Option(
    "--group-availability <NAME=A>",
    "of a risk group, as 0.9999 or 99.99%; may be repeated",
  ).argParser(addGroupAvailability),
];

export const designOption = (): Option =>
  new Option("--design", "of a solved project, take its design and not the listed links");
