/** Unsaved work as it is stored: the project's own text, and the name of the file it came from. */
import * as z from "zod";
import type { Project } from "../../../../src/network/project";
import { projectFromText, projectToText } from "../../../../src/network/project-file";

const VERSION = 1;

export interface UnsavedWork {
  readonly fileName: string | null;
  readonly project: Project;
  /** When it was kept, as from `Date.now()`. Older copies do not say. */
  readonly time?: number;
}

const stored = z.object({
  version: z.literal(VERSION),
  fileName: z.string().nullable(),
  project: z.string(),
  time: z.number().optional(),
});

export function recoveryText({ fileName, project, time }: UnsavedWork): string {
  return JSON.stringify({ version: VERSION, fileName, time, project: projectToText(project) });
}

/** Null if it is damaged, or from a newer Menger. */
export function unsavedWorkIn(text: string): UnsavedWork | null {
  try {
    const { fileName, project, time } = stored.parse(JSON.parse(text));
    return { fileName, time, project: projectFromText(project, "Unsaved work") };
  } catch {
    return null;
  }
}
