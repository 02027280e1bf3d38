import { access, constants, readFile, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { writeAs, writerFor, type Export, type Writer } from "../formats";
import { PROJECT_EXTENSION } from "../formats/project-file";
import { InputError } from "../network/input-error";
import { writeAtomically } from "../node/atomic-write";
import { onFile } from "../node/file-errors";
import { warn } from "./terminal";

export interface Output {
  readonly path: string;
  readonly writer: Writer;
}

export const isProject = ({ writer }: Output): boolean => writer.extension === PROJECT_EXTENSION;

async function checkReplaceable(output: Output, inputs: readonly string[]): Promise<void> {
  const { path } = output;
  const existing = await stat(path).catch(() => null);
  if (existing?.isDirectory()) throw InputError.at(path, "It is a folder. Name a file to write.");
  if (existing) await access(path, constants.W_OK);
  if (existing && !existing.isFile()) return;
  await access(dirname(path), constants.W_OK);
  if (!existing) return;
  if (isProject(output)) {
    const { refuseToOverwriteNewer } = await import("../network/project-file");
    return refuseToOverwriteNewer(await readFile(path, "utf8"), path);
  }
  for (const input of inputs) {
    const file = await stat(input).catch(() => null);
    if (file?.ino === existing.ino && file.dev === existing.dev) {
      throw InputError.at(path, "It is one of the files being read. Write to another name.");
    }
  }
}

/** Called before a solve, so that a slip in a file's name does not cost its result. */
export async function prepareOutputs(
  paths: readonly string[] = [],
  inputs: readonly string[],
): Promise<Output[]> {
  const outputs = paths.map((path) => ({ path, writer: writerFor(path) }));
  for (const output of outputs) {
    await onFile(output.path, "written", () => checkReplaceable(output, inputs));
  }
  return outputs;
}

export const writeContent = (path: string, content: string | Uint8Array): Promise<void> =>
  onFile(path, "written", () => writeAtomically(path, content));

/** Prints and returns the warnings of what the format could not hold. */
export async function writeOutput({ path, writer }: Output, what: Export): Promise<string[]> {
  const written = await writeAs(writer, what);
  await writeContent(path, written.bytes);
  const warnings = written.warnings.map((warning) => `${path}: ${warning}`);
  warn(warnings);
  return warnings;
}
