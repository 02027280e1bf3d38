/** The sites and links of a GeoPackage. Those of a design also tell of its phases, and of what it protects. */
import type { Link, Network, Site } from "../../network/model";
import type { Solved } from "../../network/project";
import { buildRows } from "../../report/build-rows";
import { siteRows } from "../../report/site-rows";
import { designSubjectOf } from "../../report/subject";
import { isDrop } from "../../network/junctions";
import { linkAttributes, siteAttributes, type Written } from "../graphs/written-attributes";
import { withoutIdlePrices } from "../idle-prices";
import type { OutputLayer } from "./geopackage-file";
import { cutAtAntimeridian, drawnLine } from "./lines";

interface Additions {
  readonly ofSite?: (site: Site) => Written;
  readonly ofLink?: (link: Link) => Written;
}

export function networkLayers(network: Network, { ofSite, ofLink }: Additions = {}): OutputLayer[] {
  const sites = network.sites.map((site) => ({
    attributes: { id: site.id, ...siteAttributes(site), ...ofSite?.(site) },
    parts: site.position ? [[site.position]] : [],
  }));
  const links = network.links.map((link) => {
    const { id, source, target } = link;
    const line = drawnLine(link, network);
    return {
      attributes: { id, source, target, ...linkAttributes(link), ...ofLink?.(link) },
      parts: !line ? [] : network.coordinates === "geographic" ? cutAtAntimeridian(line) : [line],
    };
  });
  return [
    { name: "sites", shape: "points", features: sites },
    { name: "links", shape: "lines", features: links },
  ];
}

/** `network` has the design's links. */
export function designLayers(solved: Solved, network: Network): OutputLayer[] {
  const subject = designSubjectOf(solved);
  const { design, purchases, labelOf } = subject;
  const ofSites = new Map(siteRows(subject).map((row) => [row.id, row]));
  const ofLinks = new Map(buildRows(subject).map((row) => [row.purchase.id, row]));
  const kept = new Set(design.sites.map(({ id }) => id));
  const existing = design.links.filter(({ status }) => status === "existing");
  const links = [...purchases, ...withoutIdlePrices(solved.plan, existing)];
  return networkLayers(
    { ...network, sites: network.sites.filter(({ id }) => kept.has(id)), links },
    {
      ofSite: ({ id }) => ({
        protection: ofSites.get(id)?.standing,
        phase: ofSites.get(id)?.phase,
      }),
      ofLink: (link) => {
        const { purchase, benefit } = ofLinks.get(link.id) ?? {};
        return {
          source_name: labelOf(link.source),
          target_name: isDrop(link) ? undefined : labelOf(link.target),
          phase: purchase ? (purchase.phase ?? 1) : 0,
          sites_protected: benefit?.sites.length,
          weight_protected: benefit?.weight,
        };
      },
    },
  );
}
