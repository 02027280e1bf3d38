/** Writing files so that nothing is lost: neither what they held, nor what was to go into them. */
import { existsSync } from "node:fs";
import { access, constants, readFile, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { refuseUnfit, writeAs, writerFor, type Export, type Writer } from "../formats";
import { PROJECT_EXTENSION } from "../formats/project-file";
import { shownComparison } from "../jobs/best-known";
import { withEarlierWork } from "../jobs/earlier-work";
import { InputError, type InputProblem } from "../network/input-error";
import type { Plan } from "../network/model";
import type { Project } from "../network/project";
import { counted } from "../text/words";
import { writeAtomically } from "./atomic-write";
import { onFile } from "./file-errors";

export interface Output {
  readonly path: string;
  readonly writer: Writer;
  readonly isInput: boolean;
  /** Of a project: what the file held before the inputs were read. */
  readonly textBefore: string | null;
}

export const isProject = ({ extension }: Writer): boolean => extension === PROJECT_EXTENSION;

/** Null where there is no plain file. Windows numbers its files past the range of a Number. */
async function identityOf(path: string): Promise<string | null> {
  const file = await stat(path, { bigint: true }).catch(() => null);
  return file?.isFile() ? `${file.dev} ${file.ino}` : null;
}

const textOf = async (path: string): Promise<string | null> =>
  (await identityOf(path)) === null ? null : readFile(path, "utf8");

async function prepare(path: string, inputs: readonly string[]): Promise<Output> {
  const writer = writerFor(path);
  const existing = await stat(path).catch(() => null);
  if (existing?.isDirectory()) throw InputError.at(path, "It is a folder. Name a file to write.");
  if (existing) await access(path, constants.W_OK);
  if (!existing || existing.isFile()) await access(dirname(path), constants.W_OK);

  const [identity, ...read] = await Promise.all([path, ...inputs].map(identityOf));
  const isInput = identity !== null && read.includes(identity);
  if (isInput && !isProject(writer)) {
    throw InputError.at(path, "It is one of the files being read. Write to another name.");
  }
  const textBefore = isProject(writer) ? await textOf(path) : null;
  if (textBefore !== null) {
    (await import("../network/project-file")).refuseToOverwriteNewer(textBefore, path);
  }
  return { path, writer, isInput, textBefore };
}

/** Called before the inputs are read, so that a slip in a file's name does not cost a search. */
export async function prepareOutputs(
  paths: readonly string[] = [],
  inputs: readonly string[],
): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const path of new Map(paths.map((path) => [resolve(path), path])).values()) {
    outputs.push(await onFile(path, "written", () => prepare(path, inputs)));
  }
  return outputs;
}

/** Called before a search, likewise. */
export function refuseUnfitOutputs(outputs: readonly Output[], { network }: Plan): void {
  for (const { writer, path } of outputs) refuseUnfit(writer, network, path);
}

/** Null for a file that does not open, in which there is nothing to keep. */
async function projectIn({ path, textBefore }: Output): Promise<Project | null> {
  if (textBefore === null) return null;
  const { projectFromText } = await import("../network/project-file");
  try {
    return projectFromText(textBefore, path);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function freePathBeside(path: string): string {
  const stem = path.slice(0, -PROJECT_EXTENSION.length);
  for (let copy = 2; ; copy++) {
    const free = `${stem}-${copy}${PROJECT_EXTENSION}`;
    if (!existsSync(free)) return free;
  }
}

class ChangedMeanwhile extends Error {}

const withResult = ({ project, result }: Export): Project =>
  result ? { ...project, latest: { plan: project.plan, result } } : project;

async function writeProject(output: Output, own: Project): Promise<string[]> {
  const { path, writer, isInput, textBefore } = output;
  const replaced = await projectIn(output);
  const whole = replaced ? withEarlierWork(own, replaced, isInput) : own;
  const { bytes } = await writeAs(writer, { project: whole });
  try {
    await writeAtomically(path, bytes, async () => {
      const textNow = await textOf(path);
      if (textNow !== null && textNow !== textBefore) throw new ChangedMeanwhile();
    });
  } catch (error) {
    if (!(error instanceof ChangedMeanwhile)) throw error;
    const beside = freePathBeside(path);
    await writeAtomically(beside, bytes);
    const message = `It was changed in the meantime, so it is kept. What was to replace it is in ${beside}.`;
    throw InputError.at(path, message);
  }
  const kept = whole.scenarios.length - own.scenarios.length;
  return kept > 0 ? [`Kept ${counted(kept, "scenario")} of the project that was there.`] : [];
}

async function writeOne(output: Output, what: Export): Promise<readonly string[]> {
  if (isProject(output.writer)) return writeProject(output, withResult(what));
  const project = { ...what.project, comparison: shownComparison(withResult(what)) };
  const { bytes, warnings } = await writeAs(output.writer, { ...what, project });
  await writeAtomically(output.path, bytes);
  return warnings;
}

/** One that fails keeps no other from being written. */
export async function writeOutputs(
  outputs: readonly Output[],
  contentOf: (output: Output) => Export,
  warn?: (warnings: readonly string[]) => void,
): Promise<string[]> {
  const warnings: string[] = [];
  const errors: unknown[] = [];
  for (const output of outputs) {
    try {
      const notes = await onFile(output.path, "written", () => writeOne(output, contentOf(output)));
      warnings.push(...notes.map((note) => `${output.path}: ${note}`));
    } catch (error) {
      errors.push(error);
    }
  }
  warn?.(warnings);
  const problems = errors.flatMap((error): readonly InputProblem[] => {
    if (error instanceof InputError) return error.problems;
    throw error;
  });
  if (problems.length > 0) throw new InputError(problems);
  return warnings;
}
