/** Neither case nor accents count: "zurich" finds "Zürich". */
const folded = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The items that hold every word of the query: exact names first, then names that start with it. */
export function bestMatches<Item extends { readonly texts: readonly string[] }>(
  items: readonly Item[],
  query: string,
): Item[] {
  const wanted = folded(query.trim());
  const words = wanted.split(/\s+/);
  const rankOf = ({ texts }: Item): number => {
    const name = folded(texts[0]);
    return [name === wanted, name.startsWith(wanted), name.includes(wanted), true].indexOf(true);
  };
  return items
    .filter(({ texts }) => words.every((word) => folded(texts.join(" ")).includes(word)))
    .sort((a, b) => rankOf(a) - rankOf(b));
}
