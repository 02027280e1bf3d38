import { host } from "../../host";
import { toast } from "../../ui";
import { suggestedName } from "../project-file";

/** Asks where, writes, and says what the format could not hold. */
export async function deliver(
  ending: string,
  bytes: Uint8Array,
  warnings: readonly string[] = [],
): Promise<void> {
  if (!(await host.exportFile(suggestedName(ending), bytes))) return;
  toast(["Exported.", ...warnings].join(" "), {
    tone: warnings.length > 0 ? "warning" : "success",
  });
}
