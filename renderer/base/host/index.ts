import type { Bridge } from "../../../src/host/bridge";
import type { Host } from "../../../src/host/host";
import { createBrowserHost } from "./browser/browser-host";
import { createDesktopHost } from "./desktop/desktop-host";

const { menger: bridge } = globalThis as { menger?: Bridge };

export const host: Host = bridge ? createDesktopHost(bridge) : createBrowserHost();
