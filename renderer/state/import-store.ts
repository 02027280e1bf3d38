/** The files that wait in the import preview, and what the planner has said about them. */
import { create } from "zustand";
import { pastedFile, type Role } from "../../src/formats";
import type { SourceFile } from "../../src/formats/draft";
import type { TableChoice } from "../../src/formats/tables/mapping";
import { type Block, underHeadings } from "../../src/formats/tables/pasted-rows";
import type { NearMiss } from "../../src/ground/near-misses";
import { currentNetwork } from "./project";

export type Destination = "new" | "add" | "background";

export interface PendingImport {
  /** The preview is open while there are any. */
  readonly files: readonly SourceFile[];
  readonly destination: Destination;
  /** Nobody has chosen the destination yet, so what the files hold may. */
  readonly isUndecided?: boolean;
  readonly linksExist: boolean;
  /** Links are to cost their own prices, in a project that costs every link by its rule. */
  readonly usePrices?: boolean;
  readonly encoding?: string;
  /** The attribute that weighs the sites of a map layer or a graph. */
  readonly weightColumn?: string;
  /** In metres. Absent, drawn lines get the default and links that name their ends get none. */
  readonly snap?: number;
  readonly splits?: readonly NearMiss[];
  /** By file name, where the planner has said what a file is. */
  readonly roles?: ReadonlyMap<string, Role>;
  /** Corrections, by the key of their table. */
  readonly tables: ReadonlyMap<string, TableChoice>;
}

const NOTHING_PENDING: PendingImport = {
  files: [],
  destination: "new",
  isUndecided: false,
  linksExist: false,
  usePrices: false,
  encoding: undefined,
  weightColumn: undefined,
  snap: undefined,
  splits: undefined,
  roles: undefined,
  tables: new Map(),
};

export const useImport = create<PendingImport>(() => NOTHING_PENDING);

/** Opens the preview. If it is open already, the files join those in it. */
export function previewImport(files: readonly SourceFile[], destination?: Destination): void {
  useImport.setState((pending) => {
    if (pending.files.length === 0) {
      return {
        ...NOTHING_PENDING,
        files,
        destination: destination ?? "new",
        isUndecided: !destination,
      };
    }
    const names = new Set(files.map(({ name }) => name));
    const kept = withoutFiles(pending, (file) => names.has(file.name));
    return {
      ...kept,
      files: [...kept.files, ...files],
      destination: pending.destination === "background" ? "add" : pending.destination,
    };
  });
}

export function previewRows(rows: Block): void {
  previewImport([pastedFile(underHeadings(rows, currentNetwork()))], "add");
}

export function removeFile(removed: SourceFile): void {
  useImport.setState((pending) => withoutFiles(pending, (file) => file === removed));
}

/** Their corrections go with them: another file of the same name may have other columns. */
function withoutFiles(pending: PendingImport, goes: (file: SourceFile) => boolean): PendingImport {
  const gone = pending.files.filter(goes);
  const tables = [...pending.tables].filter(
    ([key]) => !gone.some(({ name }) => key.startsWith(name)),
  );
  return {
    ...pending,
    files: pending.files.filter((file) => !goes(file)),
    tables: new Map(tables),
  };
}

export function setRole({ name }: SourceFile, role: Role): void {
  useImport.setState(({ roles }) => ({ roles: new Map(roles).set(name, role) }));
}

export function correctTable(key: string, choice: TableChoice): void {
  useImport.setState(({ tables }) => ({ tables: new Map(tables).set(key, choice) }));
}

export function splitInPreview(miss: NearMiss): void {
  useImport.setState(({ splits = [] }) => ({ splits: [...splits, miss] }));
}

export const closeImport = (): void => useImport.setState(NOTHING_PENDING);
