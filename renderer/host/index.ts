import { createBrowserHost } from "./browser/browser-host";
import type { Host } from "./host";

export const host: Host = createBrowserHost();
