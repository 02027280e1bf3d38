/** The shown table's rows, and the one way to write to them. */
import { useDeferredValue, useMemo, useState } from "react";
import type { Network } from "../../../src/network/model";
import { toast } from "../../base/ui";
import { useIsCurrent, useLatest } from "../../state/latest";
import { currentSolvedNetworks, editNetwork, usePlan } from "../../state/project";
import { currentSelection, select } from "../../state/selection";
import { linkSheet } from "./sheets/link-sheet";
import { rowOrder, type RowQuery } from "./sheets/row-order";
import type { Entry, Sheet, SheetKind } from "./sheets/sheet";
import { siteSheet } from "./sheets/site-sheet";
import { useTables } from "./tables-store";

export interface Rows {
  readonly sheet: Sheet;
  readonly query: RowQuery;
  /** The sheet's row at each position on screen, and its id. */
  readonly order: readonly number[];
  readonly ids: readonly string[];
  /** One undo step, or an InputError and no change at all. Returns the id of each entry's row. */
  readonly write: (label: string, entries: readonly Entry[]) => readonly string[];
}

/** As in a spreadsheet, an edit made in the table neither moves nor hides the row that it is made in. */
interface HeldOrder {
  readonly network: Network;
  readonly query: RowQuery;
  readonly ids: readonly string[];
}

function useSheet(kind: SheetKind): Sheet {
  const plan = usePlan();
  const latest = useLatest();
  const isCurrent = useIsCurrent(latest?.plan);
  return useMemo(() => {
    const design =
      latest && latest.result.cost !== null ? { links: latest.result.links, isCurrent } : null;
    return (kind === "sites" ? siteSheet : linkSheet)(plan, design);
  }, [kind, plan, latest, isCurrent]);
}

function useQuery(kind: SheetKind): RowQuery {
  const { designOnly, sorting, filter: typed } = useTables((tables) => tables[kind]);
  // Typing runs ahead of a long table, but one table's filter never lingers on the other.
  const lagging = useDeferredValue(useMemo(() => ({ kind, typed }), [kind, typed]));
  const filter = lagging.kind === kind ? lagging.typed : typed;
  const latest = useLatest();
  // The other table or a new result makes a new query, which lets go of an order that was held.
  return useMemo(
    () => ({ filter, designOnly, sorting, kind, latest }),
    [filter, designOnly, sorting, kind, latest],
  );
}

function rowsWithIds(sheet: Sheet, ids: readonly string[]): number[] {
  if (ids.every((id, row) => sheet.ids[row] === id)) return ids.map((_, row) => row);
  const rowOf = new Map(sheet.ids.map((id, row) => [id, row]));
  return ids.flatMap((id) => rowOf.get(id) ?? []);
}

export function useRows(kind: SheetKind): Rows {
  const { network } = usePlan();
  const sheet = useSheet(kind);
  const query = useQuery(kind);
  const [held, setHeld] = useState<HeldOrder | null>(null);
  const heldIds = held?.network === network && held.query === query ? held.ids : null;
  const order = useMemo(
    () => (heldIds ? rowsWithIds(sheet, heldIds) : rowOrder(sheet, query)),
    [sheet, query, heldIds],
  );
  const ids = useMemo(() => order.map((row) => sheet.ids[row]), [sheet, order]);

  function write(label: string, entries: readonly Entry[]): readonly string[] {
    const written = sheet.write(entries, currentSolvedNetworks());
    const renamed = new Map<string, string>();
    entries.forEach(({ row }, at) => {
      if (row !== null && sheet.ids[row] !== written.ids[at])
        renamed.set(sheet.ids[row], written.ids[at]);
    });
    const added = written.ids.filter((_, at) => entries[at].row === null);
    const idNow = (id: string): string => renamed.get(id) ?? id;
    const selected = currentSelection()[kind];

    editNetwork(label, () => written.network);
    setHeld({ network: written.network, query, ids: ids.map(idNow).concat(added) });
    if (renamed.size > 0) select({ [kind]: [...selected].map(idNow) });
    for (const note of written.notes) toast(note, { tone: "warning" });
    return written.ids;
  }

  return { sheet, query, order, ids, write };
}
