import wasmUrl from "highs/runtime?url";
import type { JobRequest } from "../../../../src/jobs/protocol";
import { runJob } from "../../../../src/jobs/run-job";

self.onmessage = ({ data }: MessageEvent<JobRequest>) =>
  runJob(
    data,
    (event) => self.postMessage(event),
    () => wasmUrl,
  );
