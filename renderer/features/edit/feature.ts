import { MousePointerClick, SlidersHorizontal } from "lucide-react";
import type { Feature } from "../../base/feature";
import { MAP_COMMANDS, TOOL_COMMANDS } from "../../map/commands";
import { useTools } from "../../map/tools";
import { EDIT_COMMANDS, historyCommands } from "./edit-commands";
import { Inspector } from "./inspector/inspector";
import { JOINING_COMMANDS } from "./joining-commands";
import { NETWORK_COMMANDS } from "./network-commands";
import { PanelFollowsWork } from "./panel-follows-work";
import { NetworkPanel } from "./settings/network-panel";

export const editingFeature: Feature = {
  commands: () => [
    ...historyCommands(),
    ...EDIT_COMMANDS,
    ...TOOL_COMMANDS,
    ...NETWORK_COMMANDS,
    ...JOINING_COMMANDS,
    ...MAP_COMMANDS,
  ],
  stores: [useTools],
  panels: [
    { id: "network", label: "Network", icon: SlidersHorizontal, Content: NetworkPanel },
    { id: "inspect", label: "Inspect", icon: MousePointerClick, Content: Inspector },
  ],
  Dialogs: PanelFollowsWork,
};
