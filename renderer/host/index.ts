import { createBrowserHost } from "./browser/browser-host";
import type { Bridge } from "../../src/host/bridge";
import { createDesktopHost } from "./desktop/desktop-host";
import type { Host } from "../../src/host/host";

const { menger: bridge } = globalThis as { menger?: Bridge };

export const host: Host = bridge ? createDesktopHost(bridge) : createBrowserHost();
