import { SiteFinder } from "../../../../src/formats/assembly/site-finder";
import { parseRiskGroups, parseStatus } from "../../../../src/formats/text/words";
import { addLinks, type Change, changeLinks } from "../../../../src/network/edits";
import { linkIdMaker } from "../../../../src/network/edits/fresh-names";
import {
  type Link,
  LINK_STATUSES,
  type LinkStatus,
  type Network,
  type Plan,
} from "../../../../src/network/model";
import { linkFault } from "../../../../src/network/ranges";
import { lengthUnit } from "../../../../src/network/words";
import type { NumberRule } from "../../../../src/text/typed";
import { quoted, listed } from "../../../../src/text/words";
import { claimIds } from "./claim-ids";
import { EntryReader } from "./entry-reader";
import type { Column, Entry, Written } from "./sheet";

type Ends = Pick<Link, "source" | "target">;

/** `links` are the sheet's rows. A generated one among them is listed when it is changed. */
export function writeLinks(
  plan: Plan,
  links: readonly Link[],
  columns: readonly Column[],
  given: readonly Entry[],
  solved?: readonly Network[],
): Written {
  const { network } = plan;
  const reader = new EntryReader(columns, given);
  const finder = new SiteFinder(network.sites);
  const ids = claimIds(
    reader,
    links.map(({ id }) => id),
    linkIdMaker(network, solved),
  );
  const changes = new Map<string, Change<Link>>();
  const newIds = new Map<string, string>();
  const added: Link[] = [];
  reader.entries.forEach((entry, at) => {
    const old = entry.row === null ? undefined : links[entry.row];
    if (old && entry.cells.size === 0) return;
    const ends = endsOf(reader, entry, finder, old);
    changes.set(ids[at], { ...ends, ...linkChange(reader, entry, plan) });
    const isListed = entry.row !== null && entry.row < network.links.length;
    if (!isListed && ends) added.push({ id: ids[at], ...ends });
    else if (old && old.id !== ids[at]) newIds.set(old.id, ids[at]);
  });
  reader.throwProblems();

  const extended = addLinks(withIds(network, newIds), added);
  const written = changeLinks(extended, changes.keys(), ({ id }) => changes.get(id) ?? {});
  return {
    network: written,
    ids,
    notes: [...reader.notes, ...costNotes(plan, reader)],
  };
}

function withIds(network: Network, newIds: ReadonlyMap<string, string>): Network {
  if (newIds.size === 0) return network;
  const links = network.links.map((link) => {
    const id = newIds.get(link.id);
    return id === undefined ? link : { ...link, id };
  });
  return { ...network, links };
}

function endsOf(
  reader: EntryReader,
  entry: Entry,
  finder: SiteFinder,
  old: Link | undefined,
): Ends | undefined {
  const [source, target] = (["source", "target"] as const).map((end) => {
    const text = entry.cells.get(end);
    if (text === undefined && old) return old[end];
    if (!text) return reader.problem(entry, end, "a link needs both its ends. Name a site.");
    return finder.find(text)?.id ?? reader.problem(entry, end, finder.explainMiss(text));
  });
  if (source === undefined || target === undefined) return undefined;
  if (source !== target) return { source, target };
  const end = entry.cells.has("target") ? "target" : "source";
  return reader.problem(entry, end, "a link joins two different sites. Choose another end.");
}

function linkChange(reader: EntryReader, entry: Entry, plan: Plan): Change<Link> {
  const { cells } = entry;
  const amount = (id: "cost" | "length", rule: NumberRule): Change<Link> => {
    if (!cells.has(id)) return {};
    const change = { [id]: reader.number(entry, id, rule) };
    reader.check(entry, id, linkFault(change));
    return change;
  };
  const groups = cells.get("riskGroups");
  return {
    ...amount("cost", { money: true, unit: plan.costs.currency }),
    ...amount("length", { unit: lengthUnit(plan) }),
    ...(cells.has("availability") && { availability: reader.availability(entry) }),
    ...(cells.has("status") && { status: statusOf(reader, entry) }),
    ...(groups !== undefined && { riskGroups: parseRiskGroups(groups) }),
  };
}

function statusOf(reader: EntryReader, entry: Entry): LinkStatus | undefined {
  const text = entry.cells.get("status");
  if (!text) return undefined;
  return (
    parseStatus(text) ??
    LINK_STATUSES.find((status) => status.startsWith(text.toLowerCase())) ??
    reader.problem(
      entry,
      "status",
      `${quoted(text)} is no status. Write one of ${LINK_STATUSES.join(", ")}.`,
    )
  );
}

function costNotes({ costs }: Plan, { entries, currencies }: EntryReader): string[] {
  const sets = (id: "cost" | "length"): boolean => entries.some(({ cells }) => cells.get(id));
  const notes: string[] = [];
  const marks = [...new Set([costs.currency ?? [], ...currencies].flat())];
  if (marks.length > 1) notes.push(`Costs are marked ${listed(marks)}, and none is converted.`);
  // Such a cell goes on showing the derived value, which would look as if the entry were lost.
  if (costs.basis === "distance" && sets("cost")) {
    notes.push("Own costs are kept, but not used while every link is priced by its length.");
  }
  if (costs.distance && sets("length")) {
    notes.push("Own lengths are kept, but not used while every link is measured from positions.");
  }
  return notes;
}
