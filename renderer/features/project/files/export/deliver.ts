import { host } from "../../../../base/host";
import { toast } from "../../../../base/ui";

/** Asks where, writes, and says what the format could not hold. */
export async function deliver(
  name: string,
  bytes: Uint8Array,
  warnings: readonly string[] = [],
): Promise<void> {
  if (!(await host.exportFile(name, bytes))) return;
  const tone = warnings.length > 0 ? "warning" : "success";
  // A page is never told whether a download arrives.
  const outcome = host.kind === "browser" ? "Exported as a download." : "Exported.";
  toast([outcome, ...warnings].join(" "), { tone });
}
