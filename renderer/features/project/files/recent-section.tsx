import { FileClock } from "lucide-react";
import type { ReactNode } from "react";
import { ListButton, reportError } from "../../../base/ui";
import { openRecent } from "./open";
import { useRecentFiles } from "./recent";

const MOST_SHOWN = 5;

export function RecentSection(): ReactNode {
  const files = useRecentFiles((state) => state.files);
  if (files.length === 0) return null;
  return (
    <section aria-label="Recent">
      <h2>Recent</h2>
      <div className="list">
        {files.slice(0, MOST_SHOWN).map(({ handle, name, detail }) => (
          <ListButton
            key={handle}
            title={name}
            detail={detail}
            leading={<FileClock aria-hidden />}
            onClick={() => void openRecent(handle).catch(reportError)}
          />
        ))}
      </div>
    </section>
  );
}
