import { createBrowserHost } from "./browser/browser-host";
import type { Bridge } from "./desktop/bridge";
import { createDesktopHost } from "./desktop/desktop-host";
import type { Host } from "./host";

const { menger: bridge } = globalThis as { menger?: Bridge };

export const host: Host = bridge ? createDesktopHost(bridge) : createBrowserHost();
