/** Gives the id that is wanted or, where that is taken, its first free numbered form from 2. */
export function idMaker(
  inUse: Iterable<string | undefined>,
): (wanted: string, numbered?: (number: number) => string) => string {
  const taken = new Set(inUse);
  const lastNumbers = new Map<string, number>();
  return (wanted, numbered = (number) => `${wanted}#${number}`) => {
    let id = wanted;
    while (taken.has(id)) {
      const number = (lastNumbers.get(wanted) ?? 1) + 1;
      lastNumbers.set(wanted, number);
      id = numbered(number);
    }
    taken.add(id);
    return id;
  };
}
