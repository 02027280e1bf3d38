import { quoted } from "../../../../src/text/words";
import type { EntryReader } from "./entry-reader";

/** The id of each entry's row once it is written: the one given, else its own, else a fresh one. */
export function claimIds(
  reader: EntryReader,
  ids: readonly string[],
  freshId: () => string,
): string[] {
  const isNaming = reader.entries.some(({ row, cells }) => row === null || cells.has("id"));
  const taken = new Set(isNaming ? ids : []);
  for (const entry of reader.entries) {
    const id = entry.cells.get("id");
    if (id === undefined) continue;
    if (id === "") reader.problem(entry, "id", "a row cannot be without an id. Enter one.");
    else if (taken.has(id))
      reader.problem(entry, "id", `another row has the id ${quoted(id)}. Give each its own.`);
    taken.add(id);
  }
  const unclaimedId = (): string => {
    let id = freshId();
    while (taken.has(id)) id = freshId();
    return id;
  };
  return reader.entries.map(
    ({ row, cells }) => cells.get("id") ?? (row === null ? unclaimedId() : ids[row]),
  );
}
