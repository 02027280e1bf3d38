/** The sites that the files' links pass, and the splits that the planner asks for in the preview. */
import type { Imported } from "../../../../src/formats";
import { changesBetween } from "../../../../src/formats/assembly/changes";
import { type NearMiss, nearMisses } from "../../../../src/ground/near-misses";
import { splitLink } from "../../../../src/ground/split-link";
import { without } from "../../../../src/network/collections";
import type { Network } from "../../../../src/network/model";
import { siteLabeller } from "../../../../src/network/words";
import { listed } from "../../../../src/text/words";

/** A split lapses if the files have since been read otherwise, and its link no longer passes so. */
export function withSplits(
  imported: Imported,
  splits: readonly NearMiss[],
  before: Network | undefined,
): Imported {
  const { project } = imported;
  let { network } = project.plan;
  const done: string[] = [];
  for (const split of splits) {
    const links = network.links.filter(({ id }) => id === split.link);
    const sites = network.sites.map((site) => without(site, "paths"));
    const holds = nearMisses({ ...network, sites, links }).some(
      ({ site, metres }) => site === split.site && metres === split.metres,
    );
    if (!holds) continue;
    network = splitLink(network, split);
    done.push(siteLabeller(network)(split.site));
  }
  if (done.length === 0) return imported;
  return {
    ...imported,
    project: { ...project, plan: { ...project.plan, network } },
    changes: before ? changesBetween(before, network) : null,
    warnings: [...imported.warnings, `Split links as you chose, at ${listed(done)}.`],
  };
}

/** Of files with lines or routes, and only where they bring the link or the site. */
export function missesIn({ project, joins, changes }: Imported): NearMiss[] {
  const { network } = project.plan;
  if (!joins && !network.links.some(({ route }) => route)) return [];
  const [sites, links] = [new Set(changes?.sites.untouched), new Set(changes?.links.untouched)];
  return nearMisses(network).filter(({ site, link }) => !sites.has(site) || !links.has(link));
}
