import { z } from "zod";
import type { Requests } from "../../src/host/bridge";
import { isProjectName } from "../../src/host/host";
import type { JobRequest } from "../../src/jobs/protocol";
import { storedProject } from "../../src/network/project-schema";

const none = z.tuple([]);
const id = z.string().max(100);
const label = z.string().max(1000);

/** A name with an extension, and nothing that would make it a path. */
const fileName = z
  .string()
  .max(255)
  .regex(/^[^/\\:\p{Cc}]+\.[a-z]+$/u);

const jobShape = z.object({
  plan: storedProject.pick({ network: true, requirement: true, candidates: true, costs: true }),
  settings: z.object({}),
});

/**
 * Passed on as it came. A parsed copy would lack each rule that is not named here, and the job would
 * solve another problem. The job checks what it uses.
 */
const jobRequest = z.custom<JobRequest>((request) => jobShape.safeParse(request).success);

const fileFilter = z.object({
  name: label,
  extensions: z.array(z.string().regex(/^(\*|[\w.]+)$/)),
});

const saveRequest = z.object({
  handle: id.nullable(),
  saveAs: z.boolean(),
  suggestedName: fileName.refine(isProjectName),
  text: z.string(),
});

const menuItem = z.object({
  id,
  label,
  menu: z.array(label).min(1).max(4),
  group: label,
  shortcut: id.optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});

/** The arguments of every request. The compiler holds them to the contract. */
export const PAYLOADS: {
  readonly [Name in keyof Requests]: z.ZodType<Parameters<Requests[Name]>>;
} = {
  startJob: z.tuple([id, jobRequest]),
  stopJob: z.tuple([id]),
  chooseFiles: z.tuple([z.array(fileFilter)]),
  takeWaitingFiles: none,
  adoptDropped: z.tuple([z.string()]),
  recentFiles: none,
  openRecent: z.tuple([id]),
  saveProject: z.tuple([saveRequest]),
  exportFile: z.tuple([fileName, z.instanceof(Uint8Array)]),
  exportPdf: z.tuple([fileName, z.string()]),
  writeRecovery: z.tuple([z.string().nullable()]),
  readRecovery: none,
  setDocumentState: z.tuple([z.object({ title: label, edited: z.boolean() })]),
  setMenu: z.tuple([z.array(menuItem).max(1000), z.boolean()]),
  close: none,
};
