import { useEffect, useState } from "react";
import type { Theme } from "../../src/picture/palette";
import type { ReaderReply, ReaderTask } from "./reader-worker";
import type { Reading, ReadRequest } from "./reading";

interface Answer {
  /** What was asked. While it is not the latest request, the answer is for show only. */
  readonly request: ReadRequest;
  readonly reading: Reading;
  readonly svg?: string;
}

function failedReading({ files }: ReadRequest, cause: string | undefined): Reading {
  const place = files.map(({ name }) => name).join(", ");
  const message = `reading stopped through a fault in Menger (${cause ?? "no cause given"}).`;
  return { tables: [], found: null, problems: [{ place, message }] };
}

/** Each request has a worker of its own, which the next one kills. Null until the first answer. */
export function useReading(request: ReadRequest, theme: Theme): Answer | null {
  const [answer, setAnswer] = useState<Answer | null>(null);

  useEffect(() => {
    const worker = new Worker(new URL("./reader-worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<ReaderReply>) => {
      if ("reading" in data) setAnswer({ request, reading: data.reading });
      else setAnswer((last) => last && { ...last, svg: data.svg });
    };
    worker.onerror = ({ message }) => {
      const failed = { request, reading: failedReading(request, message) };
      // A picture that cannot be drawn takes nothing from a reading that is already in.
      setAnswer((last) => (last?.request === request ? last : failed));
    };
    worker.postMessage({ request, theme } satisfies ReaderTask);
    return () => worker.terminate();
  }, [request, theme]);

  return answer;
}
