/** Sites and links as a planner names them: by id, or by a name that fits only one. */
import type { Pair, Topology } from "../analysis";
import { InputError } from "../network/input-error";
import type { Link } from "../network/model";
import type { Failures } from "../network/result";
import { linkLabel, siteLabeller } from "../network/words";
import { listed, quoted } from "../text/words";
import { SiteFinder } from "./assembly/site-finder";

/** Every way to cut a text in two at one of its marks, since a name may hold the mark too. */
const halvesAt = (text: string, mark: RegExp): [string, string][] =>
  [...text.matchAll(mark)].map(({ index }) => [
    text.slice(0, index).trim(),
    text.slice(index + 1).trim(),
  ]);

function siteNamed(finder: SiteFinder, reference: string): string {
  const site = finder.find(reference);
  if (!site)
    throw InputError.at(
      `site ${reference}`,
      finder.explainMiss(reference, "There is no such site."),
    );
  return site.id;
}

/** A link's name is its two ends, in either order: "Lyon-Nice", or "Lyon – Nice" as it is printed. */
function linkNamed(topology: Topology, finder: SiteFinder, reference: string): string {
  const { links } = topology;
  if (links.some(({ id }) => id === reference)) return reference;
  const pairs = halvesAt(reference, /[-–~,]/g).map((ends) =>
    ends.map((end) => finder.find(end)?.id),
  );
  const fits = ({ source, target }: Link): boolean =>
    pairs.some((ends) => ends.includes(source) && ends.includes(target));
  const found = links.filter(fits).map(({ id }) => id);
  if (found.length === 1) return found[0];
  const example = links
    .slice(0, 1)
    .map((link) => `, such as ${quoted(linkLabel(link, siteLabeller(topology)))}`);
  throw InputError.at(
    `link ${reference}`,
    found.length > 1
      ? `Several links join these sites. Use an id: they are ${listed(found.map(quoted))}.`
      : `There is no such link to fail. Give its id, or its two ends${example.join("")}.`,
  );
}

export function namedFailures(topology: Topology, failures: Failures): Failures {
  const finder = new SiteFinder(topology.sites);
  return {
    failedSites: [...new Set(failures.failedSites.map((each) => siteNamed(finder, each)))],
    failedLinks: [
      ...new Set(failures.failedLinks.map((each) => linkNamed(topology, finder, each))),
    ],
    failedGroups: failures.failedGroups,
  };
}

/** "A,B", or "A" for A and the hubs. A list has the sites apart already. */
export function namedPair({ sites }: Topology, given: string | readonly string[]): Pair {
  const finder = new SiteFinder(sites);
  const place = `pair ${[given].flat().join(",")}`;
  const readings = typeof given === "string" ? [[given], ...halvesAt(given, /,/g)] : [given];
  const references =
    readings.find((ends) => ends.every((end) => finder.find(end))) ?? readings[readings.length - 1];
  const [from, to = null] = references.map((reference) => siteNamed(finder, reference));
  if (from === to) throw InputError.at(place, "Name two different sites.");
  if (to === null && !sites.some(({ hub }) => hub)) {
    throw InputError.at(
      place,
      "One site alone is measured to the hubs, and there are none. Name two sites, or a hub.",
    );
  }
  return [from, to];
}
