import type { Export, Written } from "../../../src/formats";
import { InputError, type InputProblem } from "../../../src/network/input-error";
import { toast } from "../../ui";

export interface WriteRequest {
  readonly extension: string;
  readonly what: Export;
}

export type WriteReply =
  Written | { readonly problems: readonly InputProblem[] } | { readonly fault: string };

const NOTICEABLE_MS = 1000;

/** The report on a large network takes seconds, and the window must not stand still for them. */
export async function writeInWorker(extension: string, what: Export): Promise<Written> {
  const worker = new Worker(new URL("./writer-worker.ts", import.meta.url), { type: "module" });
  const notice = setTimeout(() => toast("Preparing the file…"), NOTICEABLE_MS);
  const reply = await new Promise<WriteReply>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<WriteReply>) => resolve(data);
    worker.onerror = ({ message }) =>
      resolve({ fault: message || "The writer could not be loaded." });
    worker.postMessage({ extension, what } satisfies WriteRequest);
  }).finally(() => {
    clearTimeout(notice);
    worker.terminate();
  });
  if ("problems" in reply) throw new InputError(reply.problems);
  if ("fault" in reply) throw new Error(reply.fault);
  return reply;
}
