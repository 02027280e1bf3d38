import { host } from "../host";
import { ask, reportError, toast } from "../ui";
import { unsavedWorkIn } from "./recovery-text";
import { startProject } from "./replace-project";

/** Reopens what was unsaved when Menger last stopped. */
export async function recoverUnsavedWork(): Promise<void> {
  const text = await host.readRecovery();
  if (text === null) return;
  const work = unsavedWorkIn(text);
  if (!work) return setAside(text);
  // With no handle its first save asks where: the file may have changed in the meantime.
  await startProject(work.project, { dirty: true, name: work.fileName ?? undefined });
  toast("Your unsaved work was recovered.", { tone: "success" });
}

/** Autosave is about to take its place, so the planner must keep it or give it up. */
async function setAside(text: string): Promise<void> {
  for (;;) {
    const answer = await ask({
      title: "Unsaved work cannot be recovered",
      message: "It is damaged, or was left by a newer Menger. You can keep it as a file.",
      choices: [
        { value: "discard", label: "Discard it", variant: "danger" },
        { value: "keep", label: "Keep a copy…", variant: "primary" },
      ],
    });
    const keep = (): Promise<unknown> =>
      host.exportFile("recovery.json", new TextEncoder().encode(text)).catch(reportError);
    if (answer === "discard" || (answer === "keep" && (await keep()))) break;
  }
  await host.writeRecovery(null);
}
