import { Menu } from "electron";
import { menuTemplate, type MenuActions, type MenuState } from "./menu-template";

/** A native menu cannot be changed in place, so it is built again when what it shows changes. */
export class MenuBar {
  private state: MenuState = {
    items: [],
    editingText: false,
    recentPaths: [],
    platform: process.platform,
  };

  constructor(private readonly actions: MenuActions) {}

  update(change: Partial<MenuState>): void {
    const state = { ...this.state, ...change };
    // Rebuilding closes a menu that is open.
    if (JSON.stringify(state) === JSON.stringify(this.state)) return;
    this.state = state;
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(state, this.actions)));
  }
}
