import { MousePointerClick, SlidersHorizontal } from "lucide-react";
import { Inspector } from "../inspector/inspector";
import { MAP_COMMANDS, TOOL_COMMANDS } from "../map/commands";
import { useTools } from "../map/tools";
import { NetworkPanel } from "../settings/network-panel";
import type { Feature } from "../shell/feature";
import { EDIT_COMMANDS, historyCommands } from "./edit-commands";
import { NETWORK_COMMANDS } from "./network-commands";
import { PanelFollowsWork } from "./panel-follows-work";

export const editingFeature: Feature = {
  commands: () => [
    ...historyCommands(),
    ...EDIT_COMMANDS,
    ...TOOL_COMMANDS,
    ...NETWORK_COMMANDS,
    ...MAP_COMMANDS,
  ],
  stores: [useTools],
  panels: [
    { id: "network", label: "Network", icon: SlidersHorizontal, Content: NetworkPanel },
    { id: "inspect", label: "Inspect", icon: MousePointerClick, Content: Inspector },
  ],
  Dialogs: PanelFollowsWork,
};
