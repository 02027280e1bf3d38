/** Sorts the files of an import into the network, its corridors and their prices. */
import {
  likelyRoles,
  previewFiles,
  type Role,
  type SourceFile,
  speakOf,
} from "../../../../src/formats";
import type { Network } from "../../../../src/network/model";
import type { PendingImport } from "../../../state/import-store";

/** For each file, what the planner has said, or else a guess. `open` is the network that they add to. */
export async function rolesOf(
  { files, roles, tables, encoding }: PendingImport,
  open?: Network,
): Promise<Role[]> {
  const undecided = files.filter(({ name }) => !roles?.has(name));
  const guesses = await likelyRoles(undecided, async (others) => {
    const listing = [...others, ...files.filter(({ name }) => roles?.get(name) === "network")];
    const { imported } = await previewFiles(listing, { tables, encoding });
    return Math.max(open?.sites.length ?? 0, imported?.project.plan.network.sites.length ?? 0);
  });
  return files.map((file) => roles?.get(file.name) ?? guesses[undecided.indexOf(file)]);
}

export const filesAs = (
  role: Role,
  files: readonly SourceFile[],
  roles: readonly Role[],
): SourceFile[] => files.filter((_, at) => roles[at] === role);

/** Whether the files belong to the open network, rather than starting another. */
export async function isPartOf(open: Network, pending: PendingImport): Promise<boolean> {
  const listing = filesAs("network", pending.files, await rolesOf(pending, open));
  return listing.length === 0 || speakOf(open, listing);
}
