/** The text of a `.menger` file. The app and the command line both open and save through here. */
import { listed, quoted } from "../text/words";
import { InputError } from "./input-error";
import { migrate, PROJECT_VERSION, versionFor } from "./migrations";
import type { Project } from "./project";
import { storedProject, type StoredProject, problemsIn } from "./project-schema";
import { readableJson } from "./readable-json";
import { restore, store } from "./stored-project";
import { unknownKeys } from "./unknown-keys";
import { networkProblems } from "./validate";

const FORMAT = "menger";
const RESTORE = "Correct it, or open an earlier copy of the file.";

export function projectToText(project: Project): string {
  const { latest, comparison, scenarios } = project;
  const plans = [project, latest, comparison, ...scenarios].flatMap((each) => each?.plan ?? []);
  return readableJson({ format: FORMAT, version: versionFor(plans), ...store(project) });
}

export const isProjectJson = (json: unknown): json is Record<string, unknown> =>
  typeof json === "object" && json !== null && "format" in json && json.format === FORMAT;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    return error;
  }
}

function refuseNewer({ version }: Record<string, unknown>, fileName: string, wayOut: string): void {
  if (typeof version !== "number" || version <= PROJECT_VERSION) return;
  throw InputError.at(
    fileName,
    `It was saved by a newer Menger, in project version ${version}; this one knows up to version ` +
      `${PROJECT_VERSION}. ${wayOut}`,
  );
}

/** To be called with a file's text before it is replaced. */
export function refuseToOverwriteNewer(existingText: string, fileName: string): void {
  const json = parseJson(existingText);
  if (isProjectJson(json)) refuseNewer(json, fileName, "Save under another name.");
}

function parseStored(
  text: string,
  fileName: string,
  warn: (message: string) => void,
): StoredProject {
  const json = parseJson(text);
  if (json instanceof Error) {
    throw InputError.at(fileName, `It is cut short or damaged (${json.message}). ${RESTORE}`);
  }
  if (!isProjectJson(json)) {
    throw InputError.at(fileName, `It is not a project: those have "format": "${FORMAT}".`);
  }
  refuseNewer(json, fileName, "Update Menger to open it.");
  const { version } = json;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw InputError.at(`${fileName}, version`, `It is not a whole number from 1. ${RESTORE}`);
  }
  const migrated = migrate(json, version);
  const parsed = storedProject.safeParse(migrated);
  if (parsed.success) {
    const unknown = unknownKeys(migrated, { format: FORMAT, version, ...parsed.data });
    if (unknown.length > 0) {
      warn(
        `Ignored in ${fileName}, as a project has no such entry: ${listed(unknown.map(quoted))}. Check the spelling.`,
      );
    }
    return parsed.data;
  }
  throw new InputError(
    problemsIn(parsed.error, fileName).map(({ place, message }) => ({
      place,
      message: `${message} ${RESTORE}`,
    })),
  );
}

export function projectFromText(
  text: string,
  fileName: string,
  warn: (message: string) => void = () => undefined,
): Project {
  const stored = parseStored(text, fileName, warn);
  const problems = [stored.network, ...stored.earlierNetworks]
    .flatMap((network) => [...networkProblems(network)])
    .map(({ place, message }) => ({ place: `${fileName}, ${place}`, message }));
  if (problems.length > 0) throw new InputError(problems);
  return restore(stored, warn);
}
