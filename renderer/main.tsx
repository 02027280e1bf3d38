import "./base/theme/index.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app/app";
import { commandsOf, storesOf } from "./app/commands";
import { FEATURES } from "./app/features";
import { listenToKeyboard } from "./base/commands/keyboard";
import { connectNativeMenu } from "./base/commands/native-menu";
import { installCommands } from "./base/commands/table";
import { startTheme } from "./base/theme/theme";

startTheme();
installCommands(() => commandsOf(FEATURES), storesOf(FEATURES));
listenToKeyboard();
connectNativeMenu();

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App features={FEATURES} />
  </StrictMode>,
);
