import { host } from "../../base/host";
import { useProject } from "../project";
import { JobSlot } from "./job-slot";

export function onAnotherProject(listener: () => void): void {
  useProject.subscribe((state, previous) => {
    if (state.session !== previous.session) listener();
  });
}

/** A slot whose jobs die with the open project, so that no result lands in the next one. */
export function projectSlot(reset: () => void): JobSlot {
  const slot = new JobSlot(host);
  onAnotherProject(() => {
    slot.drop();
    reset();
  });
  return slot;
}
