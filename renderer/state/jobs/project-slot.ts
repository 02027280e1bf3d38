import { host } from "../../base/host";
import { useProject } from "../project";
import { JobSlot } from "./job-slot";

/** A slot whose jobs die with the open project, so that no result lands in the next one. */
export function projectSlot(reset: () => void): JobSlot {
  const slot = new JobSlot(host);
  useProject.subscribe((state, previous) => {
    if (state.session === previous.session) return;
    slot.drop();
    reset();
  });
  return slot;
}
