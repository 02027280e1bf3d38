import { differences, type Differences } from "../../network/differences";
import { LINK_FIELDS, SITE_FIELDS } from "../../network/fields";
import type { Network, Link, Site } from "../../network/model";

/** Ids, by what an import does to them. */
export interface Changed {
  readonly added: readonly string[];
  readonly updated: readonly string[];
  readonly untouched: readonly string[];
}

export interface Changes {
  readonly sites: Changed;
  readonly links: Changed;
}

export const changesBetween = (before: Network, after: Network): Changes => ({
  sites: idsIn(differences(SITE_FIELDS, before.sites, after.sites)),
  links: idsIn(differences(LINK_FIELDS, before.links, after.links)),
});

const idsIn = ({ added, changed, untouched }: Differences<Site> | Differences<Link>): Changed => ({
  added: added.map(({ id }) => id),
  updated: changed.map(({ after }) => after.id),
  untouched: untouched.map(({ id }) => id),
});
