/** The links to build, as the report, the workbook and the GeoPackage all list them. */
import {
  type Benefit,
  benefitNames,
  linkBenefits,
  type Purchase,
  type Run,
  servedSites,
} from "../analysis";
import { isDrop, waypointsOf } from "../network/junctions";
import { waterLength } from "../network/terrain/water";
import { isOpaque } from "./names";
import { addingUp } from "./rounding";
import type { DesignSubject, Subject } from "./subject";

export interface BuildRow {
  readonly purchase: Purchase;
  readonly from: string;
  readonly to: string;
  readonly notes: string;
  /** In km. */
  readonly onWater: number;
  /** Rounded, so that those of each phase add up to its cost. */
  readonly cost: number;
  /** Absent in a design too large to work them all out. */
  readonly benefit?: Benefit;
}

export function buildRows(subject: DesignSubject): BuildRow[] {
  const { plan, result, purchases, labelOf, money } = subject;
  const benefits = linkBenefits({ plan, result });
  const costs = addingUp(
    purchases.map(({ cost }) => cost),
    money.decimals,
  );
  const notesOn = noteMaker(subject);
  return purchases.map((purchase, at) => ({
    purchase,
    from: labelOf(purchase.source),
    to: isDrop(purchase) ? "the corridor" : labelOf(purchase.target),
    notes: notesOn(purchase),
    onWater: purchase.parts.reduce((sum, part) => sum + (waterLength(plan, part) ?? 0), 0),
    cost: costs[at],
    benefit: benefits.get(purchase.id),
  }));
}

/** A listed link's id is given where it may be the reference of a quote or a lease. */
export function noteMaker({ plan: { network } }: Subject): (run: Run) => string {
  const listed = new Set(waypointsOf(network).size > 0 ? [] : network.links.map(({ id }) => id));
  return (run) => {
    if (isDrop(run)) return "drop";
    const { id, source, target, status, riskGroups = [] } = run;
    const isTelling =
      listed.has(id) && !isOpaque(id) && !(id.includes(source) && id.includes(target));
    return [
      isTelling && id,
      status === "required" && "required",
      riskGroups.length > 0 && `in ${riskGroups.join(", ")}`,
    ]
      .filter(Boolean)
      .join("; ");
  };
}

/** "Lyon, Nice and 3 more", or "every site". */
export function protectsText(subject: Subject, { benefit }: BuildRow, most: number): string {
  const count = benefit?.sites.length ?? 0;
  return count > most && count === servedSites(subject.plan)
    ? "every site"
    : benefitNames(benefit, subject.labelOf, most);
}

export const WHAT_A_LINK_PROTECTS =
  "A link protects the sites that would fall short of their requirement if it alone were left out. " +
  "Several links may protect the same site, so these figures do not add up.";
