import { app, dialog, Menu } from "electron";
import { registerAppScheme, serveAppScheme } from "./app-scheme";
import { APP_URL } from "./app-url";
import { confinePages } from "./confinement";
import { connect } from "./connect";
import { pathsIn, WaitingFiles } from "./files/waiting-files";
import { bringToFront, createWindow } from "./window";

async function start(): Promise<void> {
  const waiting = new WaitingFiles();
  waiting.add(pathsIn(process.argv, process.cwd(), app.isPackaged));
  // macOS tells of a double-clicked file this way, even before the app is ready.
  app.on("open-file", (event, path) => {
    event.preventDefault();
    waiting.add([path]);
  });
  app.on("second-instance", (_event, argv, folder) =>
    waiting.add(pathsIn(argv, folder, app.isPackaged)),
  );
  registerAppScheme();
  Menu.setApplicationMenu(null);
  app.setAboutPanelOptions({ applicationName: "Menger", applicationVersion: app.getVersion() });

  await app.whenReady();
  confinePages();
  serveAppScheme();
  const window = createWindow();
  window.on("closed", () => app.quit());
  app.on("second-instance", () => bringToFront(window));
  await connect(window, waiting);
  await window.loadURL(APP_URL);
}

if (app.requestSingleInstanceLock()) {
  start().catch((error: unknown) => {
    dialog.showErrorBox("Menger could not start", String(error));
    app.exit(1);
  });
} else {
  app.quit();
}
