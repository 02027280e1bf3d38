/** Gaussian elimination mod 2, in search of light sums of odd parity. */

export interface ParityRow {
  /** The columns in which it is odd, ascending. */
  readonly columns: readonly number[];
  readonly isOdd: boolean;
}

export interface OddSum {
  readonly columns: readonly number[];
  readonly weight: number;
}

interface WeighedRow extends ParityRow {
  readonly weight: number;
}

/**
 * Sums of rows that are odd and whose columns weigh less than `limit`. Weights must not rise with the
 * column, so that elimination removes the heaviest columns first. It is a heuristic, but finds a sum
 * of no weight if there is one.
 */
export function lightOddSums(
  rows: readonly ParityRow[],
  weights: readonly number[],
  limit: number,
): OddSum[] {
  const sums: OddSum[] = [];
  const leading = new Array<WeighedRow[] | undefined>(weights.length);
  const file = (columns: readonly number[], isOdd: boolean): void => {
    if (columns.length === 0) return;
    let weight = 0;
    for (let at = 0; at < columns.length; at++) weight += weights[columns[at]];
    if (isOdd && weight < limit) sums.push({ columns, weight });
    (leading[columns[0]] ??= []).push({ columns, isOdd, weight });
  };
  for (const { columns, isOdd } of rows) file(columns, isOdd);
  for (let column = 0; column < weights.length && weights[column] > 0; column++) {
    const bucket = leading[column];
    if (!bucket) continue;
    leading[column] = undefined;
    let pivot = bucket[0];
    for (const row of bucket) if (burden(row) < burden(pivot)) pivot = row;
    for (const row of bucket) {
      if (row !== pivot)
        file(symmetricDifference(row.columns, pivot.columns), row.isOdd !== pivot.isOdd);
    }
  }
  return sums;
}

/** A pivot is added to many rows, so it should be light and, less urgently, short. */
const burden = ({ weight, columns }: WeighedRow): number => weight + 0.02 * columns.length;

function symmetricDifference(a: readonly number[], b: readonly number[]): number[] {
  const result: number[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    if (a[i] < b[j]) result.push(a[i++]);
    else if (a[i] > b[j]) result.push(b[j++]);
    else {
      i++;
      j++;
    }
  }
  while (i < a.length) result.push(a[i++]);
  while (j < b.length) result.push(b[j++]);
  return result;
}
