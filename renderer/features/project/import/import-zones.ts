import { MAP_EXTENSIONS } from "../../../../src/formats";
import { valueOf } from "../../../../src/jobs/tasks";
import { addZones } from "../../../../src/network/edits";
import { counted } from "../../../../src/text/words";
import { host } from "../../../base/host";
import { toast } from "../../../base/ui";
import { showPanel } from "../../../state/layout";
import { currentPlan, useProject } from "../../../state/project";
import { editZones } from "../../../state/zones";
import { runReader } from "./use-reading";

/** Adds the polygons of files to the zones, as one undo step. */
export async function importZones(): Promise<void> {
  const { session } = useProject.getState();
  const extensions = MAP_EXTENSIONS.map((each) => each.slice(1));
  const files = await host.chooseFiles([{ name: "Map layers", extensions }]);
  if (files.length === 0) return;
  const { zones, warnings } = valueOf(await runReader("zones", [files, currentPlan()]));
  if (useProject.getState().session !== session) return;
  editZones("Import Zones", (own) => addZones(own, zones));
  showPanel("network");
  const message = [`Imported ${counted(zones.length, "zone")}.`, ...warnings].join(" ");
  toast(message, { tone: warnings.length > 0 ? "warning" : "success" });
}
