/** What a design does for each site, as the workbook and the GeoPackage list it. */
import { protectedSites, protectionOf } from "../analysis";
import { weightOf } from "../network/budgets";
import type { Link } from "../network/model";
import { pathsOf } from "../network/requirement";
import type { DesignSubject } from "./subject";

export interface SiteRow {
  readonly id: string;
  readonly paths: number;
  readonly weight: number;
  readonly isProtectedToday: boolean;
  readonly standing: "protected" | "connected" | "unreached";
  /** The one from which it is protected, unless it is already. */
  readonly phase?: number;
}

/** Without hubs and optional junctions, which ask for nothing. */
export function siteRows({ plan, result }: DesignSubject): SiteRow[] {
  const { network, requirement } = plan;
  const held = (links: readonly Link[]): Set<string> =>
    new Set(links.length > 0 ? protectedSites(plan, links).sites : []);
  const today = held(result.links.filter(({ status }) => status === "existing"));
  const after = held(result.links);
  const unreached = new Set(protectionOf(plan, result.links)?.unreached.sites);
  const phases = (result.phases ?? []).map((phase) => new Set(phase.protectedSites));
  return network.sites
    .filter((site) => pathsOf(site, requirement) > 0)
    .map((site) => {
      const { id } = site;
      const phase = today.has(id) ? 0 : phases.findIndex((sites) => sites.has(id)) + 1;
      return {
        id,
        paths: pathsOf(site, requirement),
        weight: weightOf(site, requirement),
        isProtectedToday: today.has(id),
        standing: after.has(id) ? "protected" : unreached.has(id) ? "unreached" : "connected",
        ...(phase > 0 && { phase }),
      };
    });
}
