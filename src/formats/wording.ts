/** Pieces of the readers' messages. */
export { counted, listed } from "../network/words";

const LONGEST_QUOTE = 60;

export function quoted(text: string): string {
  const line = text.slice(0, LONGEST_QUOTE).replace(/\p{Cc}/gu, " ");
  return `"${line}${text.length > LONGEST_QUOTE ? "…" : ""}"`;
}

export function megabytes(bytes: number): string {
  return `${bytes / 2 ** 20} MB`;
}
