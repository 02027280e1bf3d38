import { FileUp } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { host } from "../../../base/host";
import { reportError } from "../../../base/ui";
import { openFiles } from "./open";

/** Opens files dropped anywhere on the window. */
export function DropZone(): ReactNode {
  /** A drag enters each element before it leaves the last, so we count. */
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: keyof WindowEventMap & `dr${string}`,
      handle?: (files: FileList) => void,
    ): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          handle?.(event.dataTransfer.files);
        },
        { signal: listening.signal },
      );
    on("dragenter", () => setDepth((now) => now + 1));
    on("dragleave", () => setDepth((now) => Math.max(0, now - 1)));
    on("dragover");
    on("drop", (files) => {
      setDepth(0);
      host
        .readDropped([...files])
        .then(openFiles)
        .catch(reportError);
    });
    return () => listening.abort();
  }, []);

  if (depth === 0) return null;
  return (
    <div className="drop-zone">
      <FileUp aria-hidden />
      Drop to open a project or import a network
    </div>
  );
}
