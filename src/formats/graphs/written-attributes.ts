/** The attributes that every graph and map format is written with. Undefined ones are left out. */
import { columnName, LINK_AMOUNTS, SITE_AMOUNTS } from "../../network/fields";
import type { Link, Network, Site } from "../../network/model";
import type { WriterInput } from "../format";
import { riskGroupsText } from "../text/words";

export type Value = string | number | boolean | readonly string[];
export type Written = Readonly<Record<string, Value | undefined>>;

export const networkAttributes = ({ network, project }: WriterInput): Written => ({
  name: network.name,
  currency: project.plan.costs.currency,
});

export const siteAttributes = (site: Site): Written => ({
  name: site.name,
  ...Object.fromEntries(SITE_AMOUNTS.map((key) => [columnName(key), site[key]])),
  hub: site.hub,
  estimated: site.estimated,
  drawn_x: site.drawnAt?.x,
  drawn_y: site.drawnAt?.y,
});

export const positionAttributes = ({ position }: Site, { coordinates }: Network): Written =>
  coordinates === "geographic"
    ? { lat: position?.y, lon: position?.x }
    : { x: position?.x, y: position?.y };

export const linkAttributes = (link: Link): Written => ({
  ...Object.fromEntries(LINK_AMOUNTS.map((key) => [columnName(key), link[key]])),
  status: link.status,
  risk_groups: link.riskGroups,
});

/** For formats whose values are all text. */
export function textEntries(attributes: Written): [name: string, text: string][] {
  const toText = (value: Value): string =>
    typeof value === "object" ? riskGroupsText(value) : String(value);
  return Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, toText(value)]],
  );
}
