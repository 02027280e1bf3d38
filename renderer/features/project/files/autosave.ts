import type { Project } from "../../../../src/network/project";
import { host } from "../../../base/host";
import { toast } from "../../../base/ui";
import { currentProject, isDirty, useProject } from "../../../state/project";
import { useProjectFile } from "./project-file";
import { recoveryText } from "./recovery-text";

const SHORTEST_DELAY_MS = 300;
const RETRY_DELAY_MS = 3000;
/** Writing out a very large project holds up the page, so it gets a twentieth of the time at most. */
const DELAY_PER_MS_SPENT = 20;

export interface Autosave {
  /** Stops, and clears the recovery copy. */
  end(): Promise<void>;
}

/** Keeps a recovery copy for exactly as long as there are unsaved changes. */
export function startAutosave(): Autosave {
  /** What the copy holds. Undefined where that is not known, as after a failed write. */
  let kept: Project | null | undefined = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let delay = SHORTEST_DELAY_MS;
  let failing = false;

  async function write(text: string | null): Promise<void> {
    try {
      await host.recovery.write(text);
      failing = false;
    } catch (error) {
      const cause = (error as Error).message;
      const warning = `Unsaved work cannot be kept safe from a crash, so save often. ${cause}`;
      if (!failing) toast(warning, { tone: "danger" });
      failing = true;
      kept = undefined;
      timer ??= setTimeout(update, Math.max(delay, RETRY_DELAY_MS));
    }
  }

  function update(): void {
    clearTimeout(timer);
    timer = undefined;
    const project = unsaved();
    if (project === kept) return;
    kept = project;
    const start = performance.now();
    const fileName = useProjectFile.getState().name;
    void write(project && recoveryText({ fileName, project, time: Date.now() }));
    delay = Math.max(SHORTEST_DELAY_MS, (performance.now() - start) * DELAY_PER_MS_SPENT);
  }

  function onChange(): void {
    if (!isDirty()) return update();
    // Recovered work brings a copy along, which must go even if the work is saved at once.
    kept = kept ?? undefined;
    timer ??= setTimeout(update, delay);
  }

  const unsubscribe = useProject.subscribe(onChange);
  const listening = new AbortController();
  window.addEventListener("visibilitychange", update, { signal: listening.signal });
  window.addEventListener("beforeunload", update, { signal: listening.signal });
  onChange();

  return {
    async end() {
      clearTimeout(timer);
      unsubscribe();
      listening.abort();
      await write(null);
      clearTimeout(timer);
    },
  };
}

function unsaved(): Project | null {
  return isDirty() ? currentProject() : null;
}
