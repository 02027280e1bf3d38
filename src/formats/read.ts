/** Files in, a project out. The app and the command line both read through here. */
import { groupBy } from "../network/collections";
import { InputError, type InputProblem } from "../network/input-error";
import { type CostRule, type LinkStatus, type Network } from "../network/model";
import { projectOf, type Project } from "../network/project";
import { joinScenarios } from "../network/scenarios";
import { quoted, listed } from "../text/words";
import { assemble } from "./assembly/assemble";
import { changesBetween, type Changes } from "./assembly/changes";
import { textsWithControls } from "./assembly/control-characters";
import { inOneCurrency, statesCosts } from "./assembly/currency";
import { refersTo } from "./assembly/file-links";
import { Findings, type Part } from "./assembly/findings";
import { isLimitsAlone, withDraftLimits } from "./assembly/pair-limits";
import { firstOffer, offerAfter, warnOfIdleValues } from "./assembly/rules";
import { readerFor } from "./detect";
import type { SourceFile } from "./draft";
import type { ReadChoices } from "./format";
import { joinLines } from "./maps/join-lines";
import type { Join } from "./maps/joins";
import { isProjectFile, projectPart, readProject } from "./project-file";
import { Source } from "./source";
import type { TableMapping } from "./tables/mapping";
import { isEncoding } from "./text/decode";
import { encodingWarning } from "./text/doubtful-encoding";

export interface ReadOptions extends ReadChoices {
  /** The status of listed links that state none. */
  readonly listedAs?: LinkStatus;
  /** Of text files with no byte-order mark, in place of the guess. A project is always UTF-8. */
  readonly encoding?: string;
  /** The project that the files add to and bring up to date. */
  readonly into?: Project;
  /** Takes the place of the project's own, which may leave the files' prices unused. */
  readonly costBasis?: CostRule["basis"];
}

export interface Imported {
  /** The files' formats, joined by "+" where they differ. */
  readonly format: string;
  readonly project: Project;
  readonly warnings: readonly string[];
  readonly tables: readonly TableMapping[];
  /** Null unless the files were read into a project. */
  readonly changes: Changes | null;
  readonly statesCosts: boolean;
  /** Where lines were joined. Null if the files have no lines. */
  readonly joins: readonly Join[] | null;
  /** The names of the files that are projects. */
  readonly projectFiles: readonly string[];
}

export interface Preview {
  /** Also where reading failed, since a column taken for the wrong thing may be why. */
  readonly tables: readonly TableMapping[];
  readonly imported: Imported | null;
  readonly problems: readonly InputProblem[];
}

/** Throws one InputError with all that is wrong in the files. */
export async function readFiles(
  files: readonly SourceFile[],
  options: ReadOptions = {},
): Promise<Imported> {
  const { imported, problems } = await previewFiles(files, options);
  if (!imported) throw new InputError(problems);
  return imported;
}

export async function previewFiles(
  files: readonly SourceFile[],
  options: ReadOptions = {},
): Promise<Preview> {
  let tables: TableMapping[] = [];
  try {
    if (files.length === 0) throw InputError.at("files", "none was given. Choose at least one.");
    const findings = new Findings();
    const { format, base, parts: drafts, projectFiles } = await readEach(files, options, findings);
    const { parts, joins } = joinLines(drafts, base?.plan.network, options.snap);

    tables = parts.flatMap((part) => part.draft.tables ?? []);
    checkWeightColumn(parts, options, findings);
    const joined = combine(base, parts, options, findings);
    const project = { ...joined, plan: withDraftLimits(joined.plan, parts, findings) };
    const changes = options.into
      ? changesBetween(options.into.plan.network, project.plan.network)
      : null;
    const controls = textsWithControls(project.plan.network).map(quoted);
    findings.touched(
      controls,
      "name",
      (n) => `Most formats cannot hold the control characters in ${n}`,
    );
    const { warnings } = findings;
    const imported = {
      format,
      project,
      warnings,
      tables,
      changes,
      joins,
      statesCosts: parts.some(statesCosts),
      projectFiles,
    };
    return { tables, imported, problems: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { tables, imported: null, problems: error.problems };
  }
}

/** Whether the files list no sites, and speak mostly of those of a network, as a price list does. */
export async function speakOf(network: Network, files: readonly SourceFile[]): Promise<boolean> {
  try {
    const { base, parts } = await readEach(files, {}, new Findings());
    return !base && parts.every((part) => isLimitsAlone(part) || refersTo(network, part));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Text copied from a spreadsheet reads like any table. */
export const pastedFile = (text: string): SourceFile => ({
  name: "Pasted text",
  bytes: new TextEncoder().encode(text),
});

interface Contents {
  readonly format: string;
  /** The open project, or else the first among the files. */
  readonly base: Project | undefined;
  readonly parts: readonly Part[];
  readonly projectFiles: readonly string[];
}

async function readEach(
  files: readonly SourceFile[],
  options: ReadOptions,
  findings: Findings,
): Promise<Contents> {
  const sources = files.map((file) => new Source(file));
  const formats = new Set<string>();
  const parts: Part[] = [];
  let base = options.into;
  for (const source of sources.filter(isProjectFile)) {
    const project = await readProject(source, findings.warnings);
    formats.add("menger");
    if (base) parts.push(projectPart(source.name, project));
    base = base
      ? { ...base, scenarios: joinScenarios(base.scenarios, project.scenarios) }
      : project;
  }
  const { encoding } = options;
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw InputError.at(
      "encoding",
      `${quoted(encoding)} is none that is known. Give one such as utf-8, windows-1250 or shift_jis.`,
    );
  }
  const others = sources
    .filter((source) => !isProjectFile(source))
    .map((source) => (encoding ? new Source(source, encoding) : source));
  for (const [reader, group] of groupBy(others, readerFor)) {
    formats.add(reader.id);
    if (!encoding)
      findings.warnings.push(...group.flatMap((source) => encodingWarning(source) ?? []));
    if (reader.readTogether && group.length > 1) {
      const file = listed(group.map((source) => source.name));
      parts.push({ file, draft: await reader.readTogether(group, options) });
      continue;
    }
    for (const source of group) {
      parts.push({ file: source.name, draft: await reader.read(source, options) });
    }
  }
  const projectFiles = sources.filter(isProjectFile).map(({ name }) => name);
  return { format: [...formats].sort().join("+"), base, parts, projectFiles };
}

function checkWeightColumn(
  parts: readonly Part[],
  { weightColumn }: ReadOptions,
  { warnings }: Findings,
): void {
  if (weightColumn === undefined) return;
  const column = quoted(weightColumn);
  const sites = parts
    .map(({ draft }) => draft.sites ?? [])
    .filter((own) => own.some(({ weight }) => weight !== undefined))
    .flat();
  if (sites.length === 0) {
    const message = `No site has a number in a column ${column}. Give the heading as it is in the table of sites.`;
    throw InputError.at("weight", message);
  }
  const blank = sites.filter(({ weight, hub }) => weight === undefined && !hub);
  const names = listed(blank.map(({ id, name }) => name ?? id));
  if (blank.length > 0) warnings.push(`With nothing under ${column}, the weight is 1: ${names}.`);
}

function combine(
  base: Project | undefined,
  given: readonly Part[],
  { into, listedAs, costBasis }: ReadOptions,
  findings: Findings,
): Project {
  const plan = base?.plan;
  if (base && given.length === 0) return withListedAs(base, listedAs);
  const { currency, parts } = inOneCurrency(given, plan?.costs.currency, findings);
  const network = assemble(parts, { base: plan, isBaseGiven: !into, listedAs }, findings);
  const project = base ?? projectOf(network);

  const earlier = plan?.network.sites.length ? plan : undefined;
  const offer = earlier ? offerAfter(earlier, network) : firstOffer(network, parts);
  if (earlier && offer !== earlier.candidates.offer) {
    findings.warnings.push("The candidates are now the listed links, and no longer every pair.");
  } else if (!earlier && offer === "complete" && network.links.length > 0) {
    findings.warnings.push(
      "The listed links cannot join all the sites, so every other pair is a candidate too.",
    );
  }
  if (!costBasis) warnOfIdleValues(parts, project.plan.costs, findings);
  const candidates = { ...project.plan.candidates, offer };
  const costs = {
    ...project.plan.costs,
    basis: costBasis ?? project.plan.costs.basis,
    ...(currency && { currency }),
  };
  return { ...project, plan: { ...project.plan, network, candidates, costs } };
}

function withListedAs(project: Project, status: LinkStatus = "candidate"): Project {
  if (status === "candidate") return project;
  const { plan } = project;
  const links = plan.network.links.map((link) => (link.status ? link : { ...link, status }));
  return { ...project, plan: { ...plan, network: { ...plan.network, links } } };
}
