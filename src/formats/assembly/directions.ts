/** Where a file lists each direction of a link, two records make one link. */
import type { DraftLink } from "../draft";

type Ends = Pick<DraftLink, "source" | "target">;
type Entry = Omit<DraftLink, "place">;

/** Lengths worked out for each direction may differ in their last digits. */
const LENGTH_TOLERANCE = 1e-6;

/** The same for both directions. */
export const pairKey = ({ source, target }: Ends): string =>
  source < target ? `${source.length}:${source}${target}` : `${target.length}:${target}${source}`;

/** Where a link has no cost, its length will give it one. */
const terms = ({ cost, length, status }: Entry): string =>
  `${cost ?? length?.toPrecision(7)} ${status ?? "candidate"}`;

/** Each record's reverse, as an index, or -1. Only records on the same terms are matched. */
function matchReverses(
  records: readonly Entry[],
  termsOf: (record: Entry) => string,
  partners = new Int32Array(records.length).fill(-1),
): Int32Array<ArrayBuffer> {
  const waiting = new Map<string, { readonly indices: number[]; next: number }>();
  records.forEach((record, index) => {
    if (partners[index] >= 0) return;
    const key = `${termsOf(record)} ${pairKey(record)}`;
    const queue = waiting.get(key);
    const first = queue?.indices.at(queue.next);
    if (!queue) waiting.set(key, { indices: [index], next: 0 });
    else if (first === undefined || records[first].source === record.source) {
      queue.indices.push(index);
    } else {
      partners[first] = index;
      partners[index] = first;
      queue.next++;
    }
  });
  return partners;
}

/**
 * Whether the records come in both directions. A row or two may be mistyped or missing, and
 * taking them all for parallel links would then show protection that is not there.
 */
export function listsDirections(records: readonly Entry[]): boolean {
  const forward = records.filter(({ source, target }) => source < target).length;
  if (3 * Math.min(forward, records.length - forward) < records.length) return false;
  const unmatched = (partners: Int32Array): number => partners.filter((at) => at < 0).length;
  const partners = matchReverses(records, terms);
  const unlike = unmatched(partners);
  const lone = unmatched(matchReverses(records, () => "", partners));
  return unlike < records.length && (lone === 0 || 5 * unlike <= records.length);
}

export interface Pairing {
  readonly links: DraftLink[];
  /** The links that were made of two records, and those among them whose records disagree. */
  readonly paired: DraftLink[];
  readonly uneven: DraftLink[];
}

/** Like pairs with like first, so that parallel links do not trade directions. */
export function pairDirections(records: readonly DraftLink[]): Pairing {
  const partners = matchReverses(records, () => "", matchReverses(records, terms));
  const pairing: Pairing = { links: [], paired: [], uneven: [] };
  records.forEach((record, index) => {
    if (partners[index] < 0) pairing.links.push(record);
    if (partners[index] < index) return;
    const reverse = records[partners[index]];
    const link = joined(record, reverse);
    pairing.links.push(link);
    pairing.paired.push(link);
    if (differ(record.cost, reverse.cost) || differ(record.length, reverse.length)) {
      pairing.uneven.push(link);
    }
  });
  return pairing;
}

function joined(there: DraftLink, back: DraftLink): DraftLink {
  const riskGroups = [...new Set([...(there.riskGroups ?? []), ...(back.riskGroups ?? [])])];
  return {
    ...there,
    cost: higher(there.cost, back.cost),
    length: higher(there.length, back.length),
    status: there.status ?? back.status,
    riskGroups: riskGroups.length > 0 ? riskGroups : undefined,
    route: there.route ?? back.route?.toReversed(),
  };
}

const higher = (a?: number, b?: number): number | undefined =>
  a === undefined || b === undefined ? (a ?? b) : Math.max(a, b);

const differ = (a?: number, b?: number): boolean =>
  a !== undefined && b !== undefined && Math.abs(a - b) > LENGTH_TOLERANCE * Math.max(a, b);
