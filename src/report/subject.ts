import {
  buildList,
  inRuns,
  type InRuns,
  protectionOf,
  type Purchase,
  type Topology,
} from "../analysis";
import { withJunctions } from "../network/junctions";
import type { Background, Link, Network, Plan, Site } from "../network/model";
import type { Solved } from "../network/project";
import { endsOf } from "../network/site-indices";
import { siteLabeller } from "../network/words";
import { readableNames } from "./names";
import { type Money, moneyFor } from "./rounding";

/** What every section of a document is about. */
export interface Subject {
  readonly plan: Plan;
  /** The plan's, with the junctions of its routes, and with names fit to print. */
  readonly network: Network;
  /** The links in question, as a planner reads them, between sites with those names. */
  readonly design: InRuns;
  readonly labelOf: (siteId: string) => string;
  /** Any other links between the same sites, made ready in the same way. */
  readonly readable: (topology: Topology) => InRuns;
  readonly background: Background | null;
}

export interface DesignSubject extends Subject, Solved {
  readonly purchases: readonly Purchase[];
  readonly money: Money;
}

export function subjectOf(
  plan: Plan,
  design: InRuns,
  background: Background | null = null,
  links: readonly Link[] = design.links,
): Subject {
  const whole = withJunctions(plan.network, links);
  const names = readableNames(whole, new Set(endsOf(links)));
  const named = <Sited extends { readonly sites: readonly Site[] }>(sited: Sited): Sited => ({
    ...sited,
    sites: sited.sites.map((site) => ({ ...site, name: names.get(site.id) ?? site.name })),
  });
  const network = named(whole);
  return {
    plan,
    network,
    design: named(design),
    labelOf: siteLabeller(network),
    readable: (topology) => named(inRuns(topology)),
    background,
  };
}

export function designSubjectOf(solved: Solved, background?: Background | null): DesignSubject {
  const { plan, result } = solved;
  const { design, purchases } = buildList(solved);
  return {
    ...subjectOf(plan, design, background, result.links),
    result,
    purchases,
    money: moneyFor(purchases, plan.costs),
  };
}

/** Asks nothing for the sites that a budget does not reach, or the only cut would be that of no failure at all. */
export function amongReached(subject: DesignSubject): DesignSubject {
  const { plan, result, design } = subject;
  const unreached = new Set(result.phases && protectionOf(plan, result.links)?.unreached.sites);
  const sites = design.sites.map((site) => (unreached.has(site.id) ? { ...site, paths: 0 } : site));
  return unreached.size > 0 ? { ...subject, design: { ...design, sites } } : subject;
}
