import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import {
  checkFileSize,
  readFiles,
  withCorridorFiles,
  withHubs,
  type SourceFile,
  readZones,
} from "../formats";
import type { Plan } from "../network/model";
import { idleOptionWarnings, withOptions, type PlanOptions } from "../network/plan-options";
import type { Project } from "../network/project";
import { terrainWarnings } from "../network/terrain/problems";
import { onFile } from "./file-errors";
import { nearMissWarnings, withRouteOptions } from "./route-options";

export interface Input {
  readonly format: string;
  /** With the options applied to its plan. */
  readonly project: Project;
  readonly warnings: readonly string[];
  readonly projectFiles: readonly string[];
}

const DECIMAL_MARKS = { point: ".", comma: "," } as const;

async function load(path: string): Promise<SourceFile> {
  checkFileSize(path, (await stat(path)).size);
  // A pipe has no size to ask for, so the limit is kept while reading too.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) {
    chunks.push(chunk as Buffer);
    checkFileSize(path, (size += (chunk as Buffer).length));
  }
  return { name: path, bytes: Buffer.concat(chunks) };
}

export const loadFile = (path: string): Promise<SourceFile> =>
  onFile(path, "read", () => load(path));

async function loadFiles(paths: Iterable<string>): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  for (const path of paths) files.push(await loadFile(path));
  return files;
}

/** The files of an option, each once. */
const loadLayers = (paths: string | readonly string[] = []): Promise<SourceFile[]> =>
  loadFiles(new Set([paths].flat()));

async function withZoneFiles(
  plan: Plan,
  { zones: paths, encoding }: PlanOptions,
): Promise<{ plan: Plan; warnings: readonly string[] }> {
  const files = await loadLayers(paths);
  if (files.length === 0) return { plan, warnings: [] };
  const { zones, warnings } = await readZones(files, plan, { encoding });
  return { plan: { ...plan, costs: { ...plan.costs, zones } }, warnings };
}

/** Reads the files as one project. */
export async function readInput(paths: readonly string[], options: PlanOptions): Promise<Input> {
  const { hubs, encoding } = options;
  const decimalMark = options.decimal && DECIMAL_MARKS[options.decimal];
  const { format, project, warnings, projectFiles, joins } = await readFiles(
    await loadFiles(paths),
    {
      listedAs: options.listedAs,
      decimalMark,
      encoding,
      costBasis: options.cost,
      snap: options.snap,
      weightColumn: options.weight,
    },
  );
  const notes: string[] = [];
  const network = withRouteOptions(project.plan.network, options, notes);
  if (joins) notes.push(...nearMissWarnings(network));
  const joined = { ...project.plan, network };
  const along = await withCorridorFiles(hubs ? withHubs(joined, [hubs].flat()) : joined, {
    layers: await loadLayers(options.corridors),
    rates: (await loadLayers(options.rates)).at(0),
    encoding,
    decimalMark,
  });
  const { plan, warnings: ofZones } = await withZoneFiles(
    withOptions(along.plan, options),
    options,
  );
  return {
    format,
    projectFiles,
    project: { ...project, plan },
    warnings: [
      ...warnings,
      ...notes,
      ...along.warnings,
      ...ofZones,
      ...idleOptionWarnings(plan, options),
      ...terrainWarnings(plan),
    ],
  };
}
