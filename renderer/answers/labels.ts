import { useMemo } from "react";
import type { Path } from "../../src/analysis";
import type { Connectivity, Plan, Requirement } from "../../src/network/model";
import { counted, formatLength, siteLabeller } from "../../src/network/words";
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

/** "1,204 km, 7 hops". */
export function pathFigures({ length, hops }: Path, plan: Plan): string {
  return [...(length === null ? [] : [formatLength(length, plan)]), counted(hops, "hop")].join(
    ", ",
  );
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
