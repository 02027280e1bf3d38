import type { RecoveryCopy } from "../../../../src/host/host";
import { host } from "../../../base/host";
import { ask, reportError, toast } from "../../../base/ui";
import { isDirty } from "../../../state/project";
import { showProject } from "./project-file";
import { unsavedWorkIn } from "./recovery-text";

/** Reopens what this window had unsaved when it last stopped. */
export async function recoverUnsavedWork(): Promise<void> {
  const copy = await host.recovery.toReopen();
  if (!copy || !(await reopen(copy))) return;
  const others = await host.recovery.others();
  if (others.some(({ inUse }) => !inUse)) {
    toast("There is other unsaved work too. File › Close Project shows it on the start screen.");
  }
}

/** False if the copy was not opened. */
export async function reopen(copy: RecoveryCopy): Promise<boolean> {
  const listed = unsavedWorkIn(copy.text);
  if (!listed) await offerAsFile(copy);
  // Work that was begun in the meantime keeps the window, and the copy stays listed.
  if (!listed || isDirty()) return false;
  const text = await host.recovery.take(copy.key);
  const work = text === copy.text ? listed : unsavedWorkIn(text ?? "");
  if (!work) {
    toast("Another tab has taken that work.", { tone: "warning" });
    return false;
  }
  // With no handle its first save asks where: the file may have changed in the meantime.
  showProject(work.project, { dirty: true, name: work.fileName ?? undefined });
  toast("Your unsaved work was recovered.", { tone: "success" });
  return true;
}

/**
 * On the desktop, autosave is about to take the copy's place, so the planner must keep it or give it
 * up. In a browser it stays listed, even after a download, which may not have arrived.
 */
async function offerAsFile({ key, text }: RecoveryCopy): Promise<void> {
  const keep = (): Promise<unknown> =>
    host.exportFile("recovery.json", new TextEncoder().encode(text)).catch(reportError);
  for (;;) {
    const answer = await ask({
      title: "Unsaved work cannot be recovered",
      message: "It is damaged, or was left by a newer Menger. You can keep it as a file.",
      choices: [
        { value: "discard", label: "Discard it", variant: "danger" },
        { value: "keep", label: "Keep a copy…", variant: "primary" },
      ],
    });
    if (answer === "discard") break;
    const isKept = answer === "keep" && (await keep());
    if (host.kind === "browser") return;
    if (isKept) break;
  }
  await host.recovery.discard(key);
}
