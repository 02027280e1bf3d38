import { MousePointerClick } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { Button } from "../base/ui";
import { type Picker, usePicker } from "../state/map";

/** Takes over the map's clicks until the planner is done. Returns the button that resumes it. */
export function usePicking({ prompt, onSite, onLink }: Omit<Picker, "onDone">): ReactNode {
  const [isPicking, setPicking] = useState(true);
  const picker = useMemo(
    () => ({ prompt, onSite, onLink, onDone: () => setPicking(false) }),
    [prompt, onSite, onLink],
  );
  usePicker(isPicking ? picker : null);
  return (
    <Button
      size="small"
      icon={MousePointerClick}
      aria-pressed={isPicking}
      onClick={() => setPicking(!isPicking)}
    >
      Pick on map
    </Button>
  );
}
