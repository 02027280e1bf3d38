import { connectivityOf, nodeConnectivityText } from "../../analysis";
import { corridorSurvey } from "../../ground/corridor-survey";
import { LINK_STATUSES, type Network } from "../../network/model";
import type { PlanOptions } from "../../network/plan-options";
import { hubsOf } from "../../network/requirement";
import { riskGroupsOf } from "../../network/requirement";
import { limitProblems } from "../../network/validate";
import { siteLabel } from "../../network/words";
import { counted, listed } from "../../text/words";
import { EXIT } from "../exit-codes";
import type { OutputOptions } from "../options";
import { lengthText } from "../result-text";
import { readAloud } from "../steps";
import { print, printJson, table, warn } from "../terminal";

function linksText({ links }: Network): string {
  const statuses = LINK_STATUSES.flatMap((status) => {
    const { length } = links.filter((link) => (link.status ?? "candidate") === status);
    return length > 0 ? `${length} ${status}` : [];
  });
  return statuses.join(", ") || "none listed";
}

function positionsText({ sites, coordinates }: Network, missing: number): string {
  if (missing === sites.length) return "none";
  const kind = coordinates === "geographic" ? "longitude and latitude" : "in the plane";
  return missing === 0 ? kind : `${kind}; not given for ${missing} of the sites`;
}

export async function info(
  paths: readonly string[],
  options: PlanOptions & OutputOptions,
): Promise<number> {
  const { format, project, warnings } = await readAloud(paths, options, limitProblems);
  const { plan } = project;
  const { network } = plan;
  const survey = corridorSurvey(plan);
  const hubs = hubsOf(network);
  warn(survey?.warnings ?? []);
  const facts = {
    format,
    sites: network.sites.length,
    links: network.links.length,
    sitesWithoutPosition: network.sites.filter((site) => !site.position || site.estimated).length,
    ...connectivityOf(network),
    ...(hubs.length > 0 && { hubs: hubs.map(({ id }) => id) }),
    ...(survey && { corridors: { pieces: survey.pieceCount, length: survey.length } }),
    warnings: [...warnings, ...(survey?.warnings ?? [])],
  };
  if (options.json) {
    printJson(facts);
    return EXIT.done;
  }
  const groups = riskGroupsOf(network.links).size;
  const rows = [
    ...(network.name ? [["Name", network.name]] : []),
    ["Format", format],
    ["Sites", String(facts.sites)],
    ["Positions", positionsText(network, facts.sitesWithoutPosition)],
    ...(hubs.length > 0 ? [["Hubs", listed(hubs.map(siteLabel))]] : []),
    ...(survey
      ? [
          [
            "Corridors",
            `${counted(survey.pieceCount, "piece")}, ${lengthText(survey.length, plan)}`,
          ],
        ]
      : []),
    ["Links", linksText(network)],
    ...(groups > 0 ? [["Risk groups", String(groups)]] : []),
    ["Node connectivity", nodeConnectivityText(facts)],
    ["Edge connectivity", String(facts.edgeConnectivity)],
    ...(facts.unusedJunctions
      ? [["Unused junctions", `${facts.unusedJunctions}, left out of both`]]
      : []),
  ];
  print(table(rows, "ll"));
  return EXIT.done;
}
