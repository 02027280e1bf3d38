/** A project, or its design, out. The app's Export, `solve -o` and `convert` all write through here. */
import { reworded } from "../analysis";
import { without } from "../network/collections";
import { InputError } from "../network/input-error";
import { withJunctions } from "../network/junctions";
import { LIMITS } from "../network/limits";
import type { Link, Network } from "../network/model";
import { withTodaysAvailability } from "../network/outages";
import { weightsRuler } from "../network/tsplib-weights";
import { counted, listed } from "../text/words";
import { hasExtension } from "./detect";
import type { Export, Writer } from "./format";
import { featuresLost, longCellWarnings, lossWarnings, rulesLost } from "./losses";
import { WRITERS } from "./registry";

export interface Written {
  readonly bytes: Uint8Array;
  /** What the format could not hold, or holds in another way. */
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

export function refuseUnfit(writer: Writer, network: Network, place = writer.extension): void {
  const refusal = writer.refusal?.(network);
  if (refusal) throw InputError.at(place, refusal);
}

export async function writeAs(writer: Writer, what: Export): Promise<Written> {
  refuseUnfit(writer, what.project.plan.network);
  if (writer.needsResult && !what.result) {
    throw InputError.at(
      writer.extension,
      "this format holds the result of a solve, and there is none. Solve first, or write the " +
        "network in another format, such as .nodelink.json.",
    );
  }
  const network = exportedNetwork(what, writer);
  const isSitesAlone = !what.result && network.links.length === 0;
  const { write, label, lacks } = (isSitesAlone && writer.forSitesAlone) || writer;
  const result = what.result && reworded(what.project.plan, what.result);
  const content = await write({ ...what, result, network });
  const { plan } = what.project;
  // A design's links carry their costs, and need no rules.
  const rules = what.result || writer.losesNoRules ? [] : rulesLost(plan);
  const warnings = lossWarnings(label, [...rules, ...featuresLost(network, plan, lacks)]);
  if (/\.(csv|xlsx)$/.test(writer.extension)) warnings.push(...longCellWarnings(network));
  if (
    !what.result &&
    what.project.plan.corridors &&
    !/\.(menger|svg|html)$/.test(writer.extension)
  ) {
    warnings.push("Left out the corridors, which only a .menger file holds.");
  }
  if (!what.result && network.links !== what.project.plan.network.links) {
    warnings.push(`Wrote the matrix of weights as ${counted(network.links.length, "link")}.`);
  }
  return {
    bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
    warnings,
  };
}

/** Links that carry their own costs need no weights. */
function exportedNetwork({ project, result }: Export, { lacks }: Writer): Network {
  const { network } = project.plan;
  const links = result
    ? withTodaysAvailability(network, result.links).map((link) =>
        without(link, "generated", "pieces"),
      )
    : lacks.includes("TSPLIB weights") && matrixAsLinks(network);
  return links ? { ...without(withJunctions(network, links), "weights"), links } : network;
}

/** Positions stand in for a formula, but nothing would be left of a matrix. */
function matrixAsLinks({ sites, links, weights }: Network): Link[] | undefined {
  const pairs = (sites.length * (sites.length - 1)) / 2;
  if (weights?.kind !== "matrix" || links.length > 0 || pairs > LIMITS.links) return undefined;
  const weightOf = weightsRuler(weights, sites);
  return sites.flatMap(({ id: target }, v) =>
    sites.slice(0, v).flatMap(({ id: source }, u) => {
      const cost = weightOf(u, v);
      return Number.isNaN(cost) ? [] : { id: `${source}-${target}`, source, target, cost };
    }),
  );
}
