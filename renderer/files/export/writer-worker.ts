import { writeAs, writerFor } from "../../../src/formats";
import { InputError } from "../../../src/network/input-error";
import type { WriteReply, WriteRequest } from "./write-in-worker";

async function write({ extension, what }: WriteRequest): Promise<WriteReply> {
  try {
    return await writeAs(writerFor(extension), what);
  } catch (error) {
    return error instanceof InputError ? { problems: error.problems } : { fault: String(error) };
  }
}

self.onmessage = async ({ data }: MessageEvent<WriteRequest>) =>
  self.postMessage(await write(data));
