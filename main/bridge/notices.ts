import type { WebContents } from "electron";
import type { Notices } from "../../src/host/bridge";

export type Notify = <Name extends keyof Notices>(name: Name, ...args: Notices[Name]) => void;

export function notifier(page: WebContents): Notify {
  return (name, ...args) => {
    if (!page.isDestroyed() && !page.isCrashed()) page.send(name, ...args);
  };
}
