import type { KeyboardEvent, MenuItemConstructorOptions } from "electron";
import type { WebContents } from "./web-contents";

const ACCELERATOR =
  /^((CommandOrControl|Alt|Shift)\+)*([!-*,-~]|F\d\d?|Plus|Space|Tab|Backspace|Delete|Enter|Up|Down|Left|Right|Home|End|PageUp|PageDown|Escape)$/;

class MenuItem {
  readonly label: string;
  readonly role: string | undefined;
  readonly enabled: boolean;
  readonly submenu: Menu | undefined;
  checked: boolean;

  constructor(private readonly options: MenuItemConstructorOptions) {
    const { label, role, type, accelerator, submenu } = options;
    if (!label && !role && type !== "separator") {
      throw new TypeError("A menu entry needs a label, a role or a type");
    }
    if (accelerator !== undefined && !ACCELERATOR.test(accelerator)) {
      throw new TypeError(`Invalid accelerator ${accelerator}`);
    }
    this.label = label ?? role?.replace(/[A-Z]/, " $&").replace(/^./, (c) => c.toUpperCase()) ?? "";
    this.role = role?.toLowerCase();
    this.enabled = options.enabled ?? true;
    this.checked = options.checked ?? false;
    this.submenu = Array.isArray(submenu) ? new Menu(submenu) : undefined;
  }

  click(event: KeyboardEvent, _window: unknown, page: WebContents): void {
    if (this.options.type === "checkbox") this.checked = !this.checked;
    if (this.role === "cut" || this.role === "copy" || this.role === "paste") page.edit(this.role);
    if (!this.role) this.options.click?.(this as never, undefined, event);
  }
}

export class Menu {
  readonly items: MenuItem[];

  constructor(template: MenuItemConstructorOptions[]) {
    this.items = template.map((options) => new MenuItem(options));
  }
}
