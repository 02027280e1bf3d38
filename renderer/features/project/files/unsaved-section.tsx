import { FilePen, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { type RecoveryCopy, timeText } from "../../../../src/host/host";
import { counted } from "../../../../src/text/words";
import { host } from "../../../base/host";
import { confirm, IconButton, ListButton, reportError } from "../../../base/ui";
import { titleOf } from "./project-file";
import { reopen } from "./recover";
import { unsavedWorkIn } from "./recovery-text";

interface Entry {
  readonly copy: RecoveryCopy;
  readonly title: string;
  readonly detail: string;
  readonly time: number;
}

function entryOf(copy: RecoveryCopy): Entry {
  const work = unsavedWorkIn(copy.text);
  if (!work) return { copy, title: "Unreadable work", detail: "It can be kept as a file", time: 0 };
  const { network } = work.project.plan;
  const when = copy.inUse ? "open in another tab" : work.time && timeText(work.time);
  const detail = [counted(network.sites.length, "site"), when].filter(Boolean).join(" · ");
  return { copy, title: titleOf(work.fileName, network), detail, time: work.time ?? 0 };
}

async function listEntries(): Promise<Entry[]> {
  return (await host.recovery.others()).map(entryOf).sort((a, b) => b.time - a.time);
}

async function discard({ copy, title }: Entry): Promise<void> {
  const isSure = await confirm({
    title: `Discard the unsaved work on “${title}”?`,
    message: "It cannot be brought back.",
    confirmLabel: "Discard",
    danger: true,
  });
  if (isSure) await host.recovery.discard(copy.key);
}

/** The unsaved work of other tabs, closed or open. */
export function UnsavedSection(): ReactNode {
  const [entries, setEntries] = useState<readonly Entry[]>([]);
  const [refresh] = useState(() => () => void listEntries().then(setEntries, console.warn));
  const act = (action: Promise<unknown>): void => void action.catch(reportError).finally(refresh);

  useEffect(() => {
    refresh();
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [refresh]);

  if (entries.length === 0) return null;
  return (
    <section aria-label="Unsaved work">
      <h2>Unsaved work</h2>
      <ul className="list">
        {entries.map((entry) => (
          <li key={entry.copy.key} className="unsaved-entry">
            <ListButton
              title={entry.title}
              detail={entry.detail}
              leading={<FilePen aria-hidden />}
              disabled={entry.copy.inUse}
              onClick={() => act(reopen(entry.copy))}
            />
            {!entry.copy.inUse && (
              <IconButton
                icon={Trash2}
                label={`Discard ${entry.title}`}
                onClick={() => act(discard(entry))}
              />
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
