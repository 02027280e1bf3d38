/** All that the page asks of its surroundings. It has a desktop form and a browser form. */
import type { SourceFile } from "../../src/formats/draft";
import type { JobEvent, JobRequest } from "../../src/jobs/protocol";

/** A file that the planner chose. The handle is opaque: the page never names a path. */
export interface FileRef {
  readonly handle: string;
  readonly name: string;
}

export type OpenedFile = FileRef & SourceFile;

export const RECENT_FILE_COUNT = 10;

/** Only a file so named is listed as recent, and only such a file is ever saved over. */
export function isProjectName(name: string): boolean {
  return name.toLowerCase().endsWith(".menger");
}

export interface FileFilter {
  readonly name: string;
  readonly extensions: readonly string[];
}

export interface RunningJob {
  /** Kills the job at once. No event follows. */
  stop(): void;
}

export interface MenuItem {
  readonly id: string;
  readonly label: string;
  /** The top-level menu, then any submenu. */
  readonly menu: readonly string[];
  /** A separator is drawn between neighbours whose groups differ. */
  readonly group: string;
  /** Such as "Mod+Shift+S", where Mod is Cmd on macOS and Ctrl elsewhere. */
  readonly shortcut?: string;
  readonly enabled: boolean;
  readonly checked?: boolean;
}

export type Unsubscribe = () => void;

export interface Host {
  readonly kind: "desktop" | "browser";
  /** How many jobs are worth running side by side. */
  readonly cores: number;

  /** A solver that crashes ends its job with a `failed` event. */
  startJob(request: JobRequest, onEvent: (event: JobEvent) => void): RunningJob;

  /** Empty when the planner cancels. */
  chooseFiles(filters: readonly FileFilter[]): Promise<readonly OpenedFile[]>;
  readDropped(files: readonly File[]): Promise<readonly OpenedFile[]>;
  /** Files that the system asks us to open. */
  onOpenFiles(listener: (files: readonly OpenedFile[]) => void): Unsubscribe;
  recentFiles(): Promise<readonly FileRef[]>;
  openRecent(handle: string): Promise<OpenedFile>;

  /** Saves atomically, asking where if there is no handle. Null when the planner cancels. */
  saveProject(handle: string | null, suggestedName: string, text: string): Promise<FileRef | null>;
  /** False when the planner cancels. */
  exportFile(suggestedName: string, bytes: Uint8Array): Promise<boolean>;
  exportPdf(suggestedName: string, html: string): Promise<boolean>;

  /** Unsaved work, kept until it is saved or given up. Null clears it. */
  writeRecovery(text: string | null): Promise<void>;
  readRecovery(): Promise<string | null>;

  setDocumentState(state: { readonly title: string; readonly edited: boolean }): void;
  /** The window closes only if the listener answers true. */
  onCloseRequest(listener: () => Promise<boolean>): Unsubscribe;

  setMenu(items: readonly MenuItem[]): void;
  onMenuCommand(listener: (id: string) => void): Unsubscribe;
}
