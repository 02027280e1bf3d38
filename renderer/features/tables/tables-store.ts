/** How each table is shown. It outlives the drawer, but not the project. */
import { create } from "zustand";
import { useProject } from "../../state/project";
import { useSelection } from "../../state/selection";
import type { RowQuery } from "./sheets/row-order";
import type { SheetKind } from "./sheets/sheet";

export interface Cell {
  /** The row's id, by which the cell follows it through a sort. Without one it stays where it is. */
  readonly id: string | null;
  /** Where the row was, for when it is gone. */
  readonly position: number;
  readonly column: number;
}

export interface TableView extends RowQuery {
  readonly widths: Readonly<Record<string, number | undefined>>;
  /** The cell that takes what is typed, and the corner of the range opposite it. */
  readonly cursor: Cell;
  readonly corner: Cell;
}

interface Tables extends Readonly<Record<SheetKind, TableView>> {
  readonly shown: SheetKind;
  /** Why the entry being typed was refused. */
  readonly problem: string | null;
}

const FIRST_CELL: Cell = { id: null, position: 0, column: 0 };
const PLAIN_VIEW: TableView = {
  filter: "",
  designOnly: false,
  sorting: [],
  widths: {},
  cursor: FIRST_CELL,
  corner: FIRST_CELL,
};

export const useTables = create<Tables>(() => ({
  shown: "sites",
  problem: null,
  sites: PLAIN_VIEW,
  links: PLAIN_VIEW,
}));

export const showTable = (shown: SheetKind): void => useTables.setState({ shown });

export const showProblem = (problem: string | null): void => useTables.setState({ problem });

export function changeView(kind: SheetKind, change: Partial<TableView>): void {
  useTables.setState((tables) => ({ [kind]: { ...tables[kind], ...change } }));
}

useProject.subscribe(({ session }, previous) => {
  if (session !== previous.session) useTables.setState(useTables.getInitialState());
});

// What is selected on the map is never hidden behind the other tab.
useSelection.subscribe((selection) => {
  const { shown } = useTables.getState();
  const other = shown === "sites" ? "links" : "sites";
  if (selection[shown].size === 0 && selection[other].size > 0) showTable(other);
});
