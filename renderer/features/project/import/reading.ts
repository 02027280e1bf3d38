/** What the preview shows of some files. It is worked out in a worker, so all of it is plain data. */
import {
  type Imported,
  previewFiles,
  readBackground,
  strayBackgroundWarning,
  type Preview,
  type Role,
  withCorridorFiles,
} from "../../../../src/formats";
import { changesBetween } from "../../../../src/formats/assembly/changes";
import type { TableMapping } from "../../../../src/formats/tables/mapping";
import { corridorSurvey, type CorridorSurvey } from "../../../../src/ground/corridor-survey";
import type { NearMiss } from "../../../../src/ground/near-misses";
import { InputError, type InputProblem } from "../../../../src/network/input-error";
import { type Background, type Network, type Plan } from "../../../../src/network/model";
import { projectOf } from "../../../../src/network/project";
import type { PendingImport } from "../../../state/import-store";
import { type ChangeLine, changeLines, priceLines } from "./change-list";
import { filesAs, rolesOf } from "./file-roles";
import { missesIn, withSplits } from "./splits";

export interface ReadRequest extends PendingImport {
  /** The open project's, unless the files start a new one. */
  readonly plan: Plan | null;
  /** The open network, while the files may yet turn out to be part of it. */
  readonly open?: Network;
}

export type Found =
  | ({
      readonly kind: "network";
      readonly changeLines: readonly ChangeLine[];
      readonly nearMisses: readonly NearMiss[];
      /** Where the files bring corridors or their prices. */
      readonly survey: CorridorSurvey | null;
    } & Imported)
  | {
      readonly kind: "background";
      readonly background: Background;
      readonly warnings: readonly string[];
    };

export interface Reading {
  readonly tables: readonly TableMapping[];
  /** Null where there are problems. */
  readonly found: Found | null;
  readonly problems: readonly InputProblem[];
  /** What each file was read as. */
  readonly roles?: readonly Role[];
}

const MOST_CHANGES_LISTED = 200;

export async function read(request: ReadRequest): Promise<Reading> {
  if (request.destination === "background") return readAsBackground(request);
  const roles = await rolesOf(request, request.plan?.network);
  const reading = await readAsNetwork({
    ...request,
    files: filesAs("network", request.files, roles),
  });
  return { ...(await withCorridors(reading, request, roles)), roles };
}

async function withCorridors(
  reading: Reading,
  { files, encoding }: ReadRequest,
  roles: readonly Role[],
): Promise<Reading> {
  const { found } = reading;
  if (found?.kind !== "network" || roles.every((role) => role === "network")) return reading;
  try {
    const [layers, rates] = [filesAs("corridors", files, roles), filesAs("rates", files, roles)];
    if (rates.length > 1)
      throw InputError.at(rates[1].name, "corridors have one table of prices. Leave one out.");
    const { plan, warnings } = await withCorridorFiles(found.project.plan, {
      layers,
      rates: rates.at(0),
      isAdded: true,
      encoding,
    });
    const survey = corridorSurvey(plan);
    const all = [...found.warnings, ...warnings, ...(survey?.warnings ?? [])];
    return {
      ...reading,
      found: { ...found, project: { ...found.project, plan }, survey, warnings: all },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...reading, found: null, problems: error.problems };
  }
}

/** For corridors that come alone: the open plan as it is, or an empty map. */
function nothingRead(plan: Plan | null): Preview {
  const network = plan?.network ?? { coordinates: "geographic", sites: [], links: [] };
  const project = { ...projectOf(network), ...(plan && { plan }) };
  const changes = plan && changesBetween(network, network);
  const imported = {
    format: "",
    project,
    changes,
    warnings: [],
    tables: [],
    projectFiles: [],
    statesCosts: false,
    joins: null,
  };
  return { tables: [], imported, problems: [] };
}

async function readAsBackground({ files, plan }: ReadRequest): Promise<Reading> {
  try {
    const background = await readBackground(files[0], plan?.network.coordinates);
    const stray = plan && strayBackgroundWarning(background, plan.network);
    const warnings = stray ? [stray] : [];
    return { tables: [], found: { kind: "background", background, warnings }, problems: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { tables: [], found: null, problems: error.problems };
  }
}

async function readAsNetwork(request: ReadRequest): Promise<Reading> {
  const { files, linksExist, plan } = request;
  const { tables, imported, problems } =
    files.length === 0
      ? nothingRead(plan)
      : await previewFiles(files, {
          tables: request.tables,
          encoding: request.encoding,
          costBasis: plan && request.usePrices ? "own" : undefined,
          weightColumn: request.weightColumn,
          snap: request.snap,
          listedAs: linksExist ? "existing" : undefined,
          into: plan ? { ...projectOf(plan.network), plan } : undefined,
        });
  if (!imported) return { tables, found: null, problems };
  const split = withSplits(imported, request.splits ?? [], plan?.network);
  const found = withSeparateNetworkNoted(linksExist ? withSomethingToBuild(split) : split);
  const { project } = found;
  const lines = plan
    ? changeLines(plan.network, project.plan, MOST_CHANGES_LISTED)
    : priceLines(project.plan, MOST_CHANGES_LISTED);
  return {
    tables,
    found: {
      kind: "network",
      changeLines: lines,
      nearMisses: files.length > 0 ? missesIn(found) : [],
      survey: null,
      ...found,
    },
    problems,
  };
}

/** An upgrade needs candidates, and a file of existing links lists none. */
function withSomethingToBuild(imported: Imported): Imported {
  const { project, warnings } = imported;
  const { network, candidates } = project.plan;
  const isStuck =
    candidates.offer === "listed" &&
    network.links.every(({ status }) => status === "existing" || status === "forbidden");
  if (!isStuck || !network.sites.every((site) => site.position)) return imported;
  const plan: Plan = { ...project.plan, candidates: { ...candidates, offer: "complete" } };
  const note = "No listed link is left to build, so every other pair of sites is a candidate.";
  return { ...imported, project: { ...project, plan }, warnings: [...warnings, note] };
}

/** Files that hold a whole network of their own are more often meant to be a new project. */
function withSeparateNetworkNoted(imported: Imported): Imported {
  const { changes, project, warnings } = imported;
  if (!changes || changes.sites.untouched.length === 0 || changes.sites.updated.length > 0)
    return imported;
  const [newSites, newLinks] = [new Set(changes.sites.added), new Set(changes.links.added)];
  const links = project.plan.network.links.filter(({ id }) => newLinks.has(id));
  const isSeparate =
    links.length > 0 &&
    links.every(({ source, target }) => newSites.has(source) && newSites.has(target));
  if (!isSeparate) return imported;
  const note =
    "No new link touches this project’s sites. If this is another network, import it as a new project.";
  return { ...imported, warnings: [note, ...warnings] };
}
