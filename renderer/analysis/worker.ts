import { InputError } from "../../src/network/input-error";
import { ANALYSES } from "./analyses";
import type { AnalysisReply, AnalysisRequest } from "./protocol";

function replyTo({ name, args }: AnalysisRequest): AnalysisReply<unknown> {
  try {
    return { status: "done", value: Reflect.apply(ANALYSES[name], undefined, args) };
  } catch (error) {
    if (error instanceof InputError) return { status: "refused", problems: error.problems };
    return { status: "failed", message: error instanceof Error ? error.message : String(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<AnalysisRequest>) => self.postMessage(replyTo(data));
