/** What an import holds or would change, in a few words. */
import type { Changed, Changes } from "../../../../src/formats";
import { type Background, LINK_STATUSES, type Network } from "../../../../src/network/model";
import { riskGroupsOf } from "../../../../src/network/requirement";
import { formatLength } from "../../../../src/network/words";
import { counted, formatNumber, listed } from "../../../../src/text/words";
import type { Found } from "./reading";

type Fact = readonly [label: string, value: string];

interface Summary {
  readonly headline: string;
  readonly facts: readonly Fact[];
}

export function summarise(found: Found): Summary {
  if (found.kind === "background") return backgroundSummary(found.background);
  const {
    survey,
    changes,
    project: { plan },
  } = found;
  const { headline, facts: ofNetwork } = changes
    ? changesSummary(changes)
    : networkSummary(plan.network);
  const pairs = plan.pathLimits?.pairs;
  const facts: readonly Fact[] = pairs
    ? [...ofNetwork, ["Pairs with path limits", formatNumber(pairs.length)]]
    : ofNetwork;
  if (!survey) return { headline, facts };
  const { rates } = plan.corridors ?? {};
  return {
    headline: `${counted(plan.network.sites.length, "site")} along ${formatLength(survey.length, plan)} of corridors`,
    facts: [
      ...facts,
      ["Pieces of corridor", formatNumber(survey.pieceCount)],
      ...(rates ? [["Priced by", rates.attribute] as const] : []),
    ],
  };
}

function backgroundSummary({ name, areas, lines, points }: Background): Summary {
  const facts: Fact[] = [
    ["Areas", formatNumber(areas.length)],
    ["Lines", formatNumber(lines.length)],
    ["Points", formatNumber(points.length)],
  ];
  return { headline: name, facts };
}

function share(count: number, of: number): string {
  if (count === 0) return "None";
  return count === of ? "All" : `${formatNumber(count)} of ${formatNumber(of)}`;
}

function networkSummary({ sites, links, coordinates }: Network): Summary {
  const placed = sites.filter((site) => site.position && !site.estimated).length;
  const facts: Fact[] = [["Sites with a position", share(placed, sites.length)]];
  if (placed > 0) {
    facts.push(["Positions", coordinates === "geographic" ? "Latitude, longitude" : "x, y"]);
  }
  const weighed = sites.filter(({ weight }) => weight !== undefined).length;
  if (weighed > 0) facts.push(["Sites with a weight", share(weighed, sites.length)]);
  if (links.length > 0) {
    const having = (key: "cost" | "length" | "route"): number =>
      links.filter((link) => link[key] !== undefined).length;
    facts.push(["Links with a cost", share(having("cost"), links.length)]);
    facts.push(["Links with a length", share(having("length"), links.length)]);
    if (having("route") > 0)
      facts.push(["Links with a route", share(having("route"), links.length)]);
  }
  for (const status of LINK_STATUSES.filter((stated) => stated !== "candidate")) {
    const count = links.filter((link) => link.status === status).length;
    if (count > 0) facts.push([`Links ${status}`, share(count, links.length)]);
  }
  const groups = riskGroupsOf(links).size;
  if (groups > 0) facts.push(["Risk groups", formatNumber(groups)]);
  return {
    headline: `${counted(sites.length, "site")} and ${counted(links.length, "link")}`,
    facts,
  };
}

function changesSummary({ sites, links }: Changes): Summary {
  const touched = Object.entries({ site: sites, link: links }).flatMap(([noun, changed]) => {
    const count = changed.added.length + changed.updated.length;
    return count > 0 ? counted(count, noun) : [];
  });
  const facts = [...changeFacts("Sites", sites), ...changeFacts("Links", links)];
  return { headline: `${listed(touched) || "No site or link"} will change`, facts };
}

function changeFacts(subject: string, { added, updated, untouched }: Changed): Fact[] {
  return Object.entries({ added, updated, unchanged: untouched })
    .filter(([, ids]) => ids.length > 0)
    .map(([what, ids]) => [`${subject} ${what}`, formatNumber(ids.length)]);
}
