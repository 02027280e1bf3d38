/** A project, or its design, out. The app's Export, `solve -o` and `convert` all write through here. */
import { InputError } from "../network/input-error";
import type { Network } from "../network/model";
import { without } from "./collections";
import { hasExtension } from "./detect";
import type { Export, Writer } from "./format";
import { lossWarnings } from "./losses";
import { WRITERS } from "./registry";
import { listed } from "./wording";

export interface Written {
  readonly bytes: Uint8Array;
  /** What the format could not hold. */
  readonly warnings: readonly string[];
}

export function writerFor(fileName: string): Writer {
  const [writer] = WRITERS.filter(({ extension }) => hasExtension(fileName, extension)).sort(
    (a, b) => b.extension.length - a.extension.length,
  );
  if (writer) return writer;
  const extensions = listed(
    WRITERS.map(({ extension }) => extension),
    Infinity,
  );
  throw InputError.at(
    fileName,
    `its extension must pick a format. Those written are ${extensions}.`,
  );
}

export async function writeAs(writer: Writer, what: Export): Promise<Written> {
  if (writer.needsResult && !what.result) {
    throw InputError.at(
      writer.extension,
      "this format holds the result of a solve, and there is none. Solve first, or write the " +
        "network in another format, such as .nodelink.json.",
    );
  }
  const network = exportedNetwork(what);
  const content = await writer.write({ ...what, network });
  return {
    bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
    warnings: lossWarnings(network, writer.label, writer.lacks),
  };
}

/** A design's links carry their own costs, so it needs no weights. */
function exportedNetwork({ project, result }: Export): Network {
  const { network } = project.plan;
  if (!result) return network;
  const links = result.links.map((link) => without(link, "generated"));
  return { ...without(network, "weights"), links };
}
