/** The one contract between the page and Electron's main process. Everything in it is plain data. */
import type { JobEvent, JobRequest } from "../jobs/protocol";
import type { InputProblem } from "../network/input-error";
import type { FileFilter, FileRef, MenuItem, OpenedFile, RecentFile, SaveRequest } from "./host";

/** What the page may ask. */
export interface Requests {
  startJob(job: string, request: JobRequest): void;
  stopJob(job: string): void;

  chooseFiles(filters: readonly FileFilter[]): readonly OpenedFile[];
  /** The files that the system has asked us to open since the last call. */
  takeWaitingFiles(): readonly OpenedFile[];
  /** A handle for opening a dropped project. Only the preload script knows the path. */
  adoptDropped(path: string): string | null;
  recentFiles(): readonly RecentFile[];
  openRecent(handle: string): OpenedFile;

  saveProject(request: SaveRequest): FileRef | null;
  exportFile(suggestedName: string, bytes: Uint8Array): boolean;
  exportPdf(suggestedName: string, html: string): boolean;

  writeRecovery(text: string | null): void;
  readRecovery(): string | null;

  setDocumentState(state: { readonly title: string; readonly edited: boolean }): void;
  setMenu(items: readonly MenuItem[], editingText: boolean): void;
  /** The answer yes to `closeRequested`. */
  close(): void;
}

/** What the page is told. */
export interface Notices {
  jobEvent: [job: string, event: JobEvent];
  filesWaiting: [];
  menuCommand: [id: string];
  closeRequested: [];
}

/** An error loses its class and its fields on the way, so the planner's problems go as data. */
export type Reply<Value> =
  { readonly value: Value } | { readonly problems: readonly InputProblem[] };

export type Ask<Name extends keyof Requests> = (
  ...args: Parameters<Requests[Name]>
) => Promise<Reply<ReturnType<Requests[Name]>>>;

export type Listen<Name extends keyof Notices> = (
  listener: (...args: Notices[Name]) => void,
) => () => void;

/** What the preload script gives the page, as `window.menger`. */
export type Bridge = { readonly [Name in Exclude<keyof Requests, "adoptDropped">]: Ask<Name> } & {
  readonly adoptDropped: (file: File) => ReturnType<Ask<"adoptDropped">>;
  readonly on: { readonly [Name in keyof Notices]: Listen<Name> };
};
