/** Pieces of the readers' messages. */

const LONGEST_QUOTE = 60;
const NAMES_SHOWN = 8;

export function quoted(text: string): string {
  const line = text.slice(0, LONGEST_QUOTE).replace(/\p{Cc}/gu, " ");
  return `"${line}${text.length > LONGEST_QUOTE ? "…" : ""}"`;
}

/** "1 site", "2,000 sites". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : plural}`;
}

/** "A, B and C", or the first few "and 12 more". */
export function listed(names: readonly string[]): string {
  if (names.length <= 1) return names.join("");
  if (names.length <= NAMES_SHOWN) return `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
  const rest = counted(names.length - NAMES_SHOWN, "more", "more");
  return `${names.slice(0, NAMES_SHOWN).join(", ")} and ${rest}`;
}

export function megabytes(bytes: number): string {
  return `${bytes / 2 ** 20} MB`;
}
