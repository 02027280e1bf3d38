/** All that the page asks of its surroundings. It has a desktop form and a browser form. */
import type { SourceFile } from "../formats/draft";
import type { JobRunner } from "../jobs/scheduler";

/** A file that the planner chose. The handle is opaque: the page never names a path. */
export interface FileRef {
  readonly handle: string;
  readonly name: string;
}

export type OpenedFile = FileRef & SourceFile;

export interface RecentFile extends FileRef {
  /** Tells it from others of its name: its folder, or when it was last used. */
  readonly detail?: string;
}

export interface SaveRequest {
  /** The file that the project came from, if any. */
  readonly handle: string | null;
  /** Asks where, even with a handle. */
  readonly saveAs: boolean;
  readonly suggestedName: string;
  readonly text: string;
}

export interface SavedFile extends FileRef {
  /** It was offered as a download, and a page is never told whether one arrives. */
  readonly unconfirmed?: boolean;
}

export interface RecoveryCopy {
  readonly key: string;
  readonly text: string;
  /** Another window is working on it. */
  readonly inUse: boolean;
}

/** Unsaved work, kept until it is saved or given up. Each window writes a copy of its own. */
export interface Recovery {
  /** Null clears this window's copy. */
  write(text: string | null): Promise<void>;
  /** The copy that a window reopens unasked when it starts. */
  toReopen(): Promise<RecoveryCopy | null>;
  /** Every copy but this window's. */
  others(): Promise<readonly RecoveryCopy[]>;
  /** Makes a copy this window's, and gives its text. Null if it has gone, or is in use. */
  take(key: string): Promise<string | null>;
  /** Leaves a copy that is in use alone. */
  discard(key: string): Promise<void>;
}

export const RECENT_FILE_COUNT = 10;

/** Only a file so named is listed as recent, and only such a file is ever saved over. */
export function isProjectName(name: string): boolean {
  return name.toLowerCase().endsWith(".menger");
}

/** A name that every system allows. */
export function safeFileName(title: string, ending: string): string {
  const safe = title.replace(/[\\/:*?"<>|\p{Cc}]+/gu, " ").replace(/^[\s.]+/, "");
  return `${[...safe].slice(0, 100).join("").trim() || "Untitled"}${ending}`;
}

/** When a copy was kept, to the second, so that two of one name can be told apart. */
export const timeText = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" });

export interface FileFilter {
  readonly name: string;
  readonly extensions: readonly string[];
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

export interface Host extends JobRunner {
  readonly kind: "desktop" | "browser";

  /** Empty when the planner cancels. */
  chooseFiles(filters: readonly FileFilter[]): Promise<readonly OpenedFile[]>;
  readDropped(files: readonly File[]): Promise<readonly OpenedFile[]>;
  /** Files that the system asks us to open. */
  onOpenFiles(listener: (files: readonly OpenedFile[]) => void): Unsubscribe;
  recentFiles(): Promise<readonly RecentFile[]>;
  openRecent(handle: string): Promise<OpenedFile>;

  /** Saves atomically, and asks before it replaces a file that has changed. Null if cancelled. */
  saveProject(request: SaveRequest): Promise<SavedFile | null>;
  /** False when the planner cancels. */
  exportFile(suggestedName: string, bytes: Uint8Array): Promise<boolean>;
  exportPdf(suggestedName: string, html: string): Promise<boolean>;

  readonly recovery: Recovery;

  setDocumentState(state: { readonly title: string; readonly edited: boolean }): void;
  /** The window closes only if the listener answers true. */
  onCloseRequest(listener: () => Promise<boolean>): Unsubscribe;

  setMenu(items: readonly MenuItem[]): void;
  onMenuCommand(listener: (id: string) => void): Unsubscribe;
}
