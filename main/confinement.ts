/** What no page of ours may do, whatever a file has put into it. */
import { app, session, type WebPreferences } from "electron";
import { APP_SCHEME } from "./app-url";

export const SANDBOXED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  // It would download dictionaries.
  spellcheck: false,
};

const LOCAL_SCHEMES = [APP_SCHEME, "blob", "data", "devtools"];
const PERMISSIONS = ["clipboard-read", "clipboard-sanitized-write"];

export function confinePages(): void {
  app.on("web-contents-created", (_event, contents) => {
    contents.on("will-frame-navigate", (event) => event.preventDefault());
    contents.on("will-attach-webview", (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: "deny" }));
  });

  const { defaultSession } = session;
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL_SCHEMES.some((scheme) => url.startsWith(`${scheme}:`)) }),
  );
  defaultSession.setPermissionCheckHandler((_page, permission) => PERMISSIONS.includes(permission));
  defaultSession.setPermissionRequestHandler((_page, permission, answer) =>
    answer(PERMISSIONS.includes(permission)),
  );
}
