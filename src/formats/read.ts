/** Files in, a project out. The app and the command line both read through here. */
import { groupBy } from "../network/collections";
import { InputError, type InputProblem } from "../network/input-error";
import type { LinkStatus, Network, Plan } from "../network/model";
import { defaultCandidates, projectOf, type Project } from "../network/project";
import { joinScenarios } from "../network/scenarios";
import { quoted, listed } from "../text/words";
import { assemble, withStatus } from "./assembly/assemble";
import { changesBetween, type Changes } from "./assembly/changes";
import { Findings, type Part } from "./assembly/findings";
import { readerFor } from "./detect";
import type { SourceFile } from "./draft";
import { isProjectFile, projectPart, readProject } from "./project-file";
import { Source } from "./source";
import type { TableChoices, TableMapping } from "./tables/mapping";
import { isEncoding } from "./text/decode";

export interface ReadOptions extends TableChoices {
  /** The status of listed links that state none. */
  readonly listedAs?: LinkStatus;
  /** Of text files with no byte-order mark, in place of the guess. A project is always UTF-8. */
  readonly encoding?: string;
  /** The project that the files add to and bring up to date. */
  readonly into?: Project;
}

export interface Imported {
  /** The files' formats, joined by "+" where they differ. */
  readonly format: string;
  readonly project: Project;
  readonly warnings: readonly string[];
  readonly tables: readonly TableMapping[];
  /** Null unless the files were read into a project. */
  readonly changes: Changes | null;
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
    const { format, base, parts } = await readEach(files, options, findings);
    tables = parts.flatMap((part) => part.draft.tables ?? []);
    const project = combine(base, parts, options, findings);
    const changes = options.into
      ? changesBetween(options.into.plan.network, project.plan.network)
      : null;
    const imported = { format, project, warnings: findings.warnings, tables, changes };
    return { tables, imported, problems: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { tables, imported: null, problems: error.problems };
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
    if (reader.readTogether && group.length > 1) {
      const file = listed(group.map((source) => source.name));
      parts.push({ file, draft: await reader.readTogether(group) });
      continue;
    }
    for (const source of group) {
      parts.push({ file: source.name, draft: await reader.read(source, options) });
    }
  }
  return { format: [...formats].sort().join("+"), base, parts };
}

function combine(
  base: Project | undefined,
  parts: readonly Part[],
  { listedAs }: ReadOptions,
  findings: Findings,
): Project {
  if (base && parts.length === 0) {
    const { network } = base.plan;
    const links = withStatus(network.links, listedAs);
    if (links === network.links) return base;
    return { ...base, plan: { ...base.plan, network: { ...network, links } } };
  }
  const network = assemble(parts, { base: base?.plan.network, listedAs }, findings);
  const project = base ?? projectOf(network);
  const candidates = candidatesFor(network, project.plan, findings);
  const costs = costsFor(parts, project.plan, findings);
  return { ...project, plan: { ...project.plan, network, candidates, costs } };
}

/** Every pair is offered for want of links. The first links to arrive take that offer's place. */
function candidatesFor(network: Network, plan: Plan, findings: Findings): Plan["candidates"] {
  const { sites, links } = plan.network;
  const { offer } = defaultCandidates(network);
  if (sites.length === 0) return { ...plan.candidates, offer };
  if (links.length > 0 || plan.candidates.offer !== "complete" || offer === "complete") {
    return plan.candidates;
  }
  findings.warnings.push("The candidates are now the listed links, and no longer every pair.");
  return { ...plan.candidates, offer };
}

function costsFor(parts: readonly Part[], { costs }: Plan, findings: Findings): Plan["costs"] {
  const marks = [costs.currency, ...parts.map((part) => part.draft.currency)];
  const currencies = [...new Set(marks)].flatMap((mark) => mark || []);
  if (currencies.length > 1) {
    findings.warnings.push(`Costs are marked ${listed(currencies)}, and none is converted.`);
  }
  return currencies.length === 0 ? costs : { ...costs, currency: currencies[0] };
}
