import type { Page } from "@playwright/test";

export type Form = "browser" | "stand-in" | "electron";
type Action = () => Promise<unknown>;

/** What a spec cannot do through the page alone. It is the same in every form. */
export interface App {
  readonly page: Page;
  /** Chooses a menu entry by its labels, such as `menu("File", "Save As…")`. */
  menu(...labels: string[]): Promise<void>;
  /** Answers the file dialog that `action` opens. */
  chooseFiles(paths: readonly string[], action: Action): Promise<void>;
  /** Accepts the name that `action` offers to save under, and gives the written file's path. */
  savedFile(action: Action): Promise<string>;
  solverCount(): Promise<number>;
  /** The stored copy of unsaved work. */
  recoveryCopy(): Promise<string | null>;
  /** As the window's own close button does. */
  closeWindow(): Promise<void>;
  /** Ends the running solvers as a crash would. */
  killSolvers(): Promise<void>;
  /** Ends the app with no warning and starts it again. The old page is then gone. */
  crashAndRestart(): Promise<Page>;
  stop(): Promise<void>;
}

export interface Surroundings {
  /** An empty folder of this test's own. */
  readonly folder: string;
  /** Anything put here fails the test. */
  readonly faults: string[];
}
