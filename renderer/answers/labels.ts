import { useMemo } from "react";
import type { Connectivity, Requirement } from "../../src/network/model";
import { siteLabeller } from "../../src/network/words";
import { useProject } from "../store/project";

export type LabelOf = (siteId: string) => string;

/** Today's names, which may have changed since a result was found. */
export function useLabelOf(): LabelOf {
  const sites = useProject((state) => state.project.plan.network.sites);
  return useMemo(() => siteLabeller({ sites }), [sites]);
}

export const PROTECTION_NAMES: Readonly<Record<Connectivity, string>> = {
  edge: "Link protection",
  node: "Site protection",
};

export const requirementName = ({ k, connectivity }: Requirement): string =>
  `${PROTECTION_NAMES[connectivity]}, k = ${k}`;
