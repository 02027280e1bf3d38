import { create } from "zustand";
import type { RecentFile } from "../../../../src/host/host";
import { host } from "../../../base/host";

export const useRecentFiles = create<{ readonly files: readonly RecentFile[] }>(() => ({
  files: [],
}));

export function refreshRecent(): void {
  // Without storage there is no list, which is nothing to trouble the planner with.
  host.recentFiles().then((files) => useRecentFiles.setState({ files }), console.warn);
}
