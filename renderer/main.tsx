import "./theme/index.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { listenToKeyboard } from "./commands/keyboard";
import { connectNativeMenu } from "./commands/native-menu";
import { installCommands } from "./commands/table";
import { FEATURES } from "./features";
import { App } from "./shell/app";
import { commandsOf, storesOf } from "./shell/commands";
import { startTheme } from "./theme/theme";

startTheme();
installCommands(() => commandsOf(FEATURES), storesOf(FEATURES));
listenToKeyboard();
connectNativeMenu();

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App features={FEATURES} />
  </StrictMode>,
);
