/** Puts the costs of all files in one unit of money, or refuses them. */
import { isSameCurrency, moneyUnitIn, scaled } from "../../text/money";
import type { Findings, Part } from "./findings";

export interface InOneCurrency {
  /** The project's, or else that of the first file that names one. */
  readonly currency: string | undefined;
  readonly parts: readonly Part[];
}

export function inOneCurrency(
  parts: readonly Part[],
  own: string | undefined,
  findings: Findings,
): InOneCurrency {
  const currency = own || parts.find(({ draft }) => draft.currency)?.draft.currency;
  return {
    currency,
    parts: currency ? parts.map((part) => converted(part, currency, findings)) : parts,
  };
}

export const statesCosts = ({ draft: { links, linkUpdates = [] } }: Part): boolean =>
  [links, linkUpdates].some((list) => list.some(({ cost }) => cost !== undefined));

function converted(part: Part, label: string, findings: Findings): Part {
  const { file, draft } = part;
  if (!draft.currency || draft.currency === label || !statesCosts(part)) return part;
  const [from, to] = [moneyUnitIn(draft.currency), moneyUnitIn(label)];
  if (!from.currency || !to.currency) {
    findings.warnings.push(
      `Costs are marked ${label} and ${draft.currency}, and none is converted.`,
    );
    return part;
  }
  if (!isSameCurrency(from.currency, to.currency)) {
    const cause = `its costs are in ${draft.currency}, but the others are in ${label}`;
    findings.problem(file, `${cause}. Convert them to one currency.`);
    return part;
  }
  if (from.scale === to.scale) return part;

  findings.warnings.push(`${file}: Converted costs from ${draft.currency} to ${label}.`);
  const inUnit = <Item extends { readonly cost?: number }>(item: Item): Item =>
    item.cost === undefined ? item : { ...item, cost: scaled(item.cost, from.scale / to.scale) };
  const [links, linkUpdates] = [draft.links.map(inUnit), draft.linkUpdates?.map(inUnit)];
  return { file, draft: { ...draft, links, linkUpdates } };
}
