import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import { MapArea } from "../map/map-area";
import { StartScreen } from "../start/start-screen";
import { closeDialog, useDialog } from "../store/dialog";
import { useProject } from "../store/project";
import { Questions } from "../ui/questions";
import { Toaster } from "../ui/toaster";
import { dismissErrors } from "../ui/toasts";
import { Drawer } from "./drawer";
import { ErrorBoundary } from "./error-boundary";
import type { Feature } from "./feature";
import "./shell.css";
import { SidePanel } from "./side-panel";
import { FeaturesContext, Slot } from "./slot";
import { TopBar } from "./top-bar";

useProject.subscribe(({ session }, previous) => session !== previous.session && dismissErrors());

export function App({ features }: { features: readonly Feature[] }): ReactNode {
  const isOpen = useProject((state) => state.isOpen);
  const session = useProject((state) => state.session);
  const Shown = useDialog((state) => state.Shown);
  return (
    <FeaturesContext value={features}>
      <Tooltip.Provider delayDuration={400} disableHoverableContent>
        <div className="app">
          <ErrorBoundary key={session}>
            <TopBar />
            {isOpen ? <Workspace /> : <StartScreen />}
          </ErrorBoundary>
        </div>
        <Slot name="Dialogs" />
        <ErrorBoundary quiet key={Shown?.name}>
          {Shown && <Shown onClose={closeDialog} />}
        </ErrorBoundary>
        <Questions />
        <Toaster />
      </Tooltip.Provider>
    </FeaturesContext>
  );
}

function Workspace(): ReactNode {
  return (
    <div className="workspace">
      <main className="workspace-main">
        <ErrorBoundary>
          <MapArea />
        </ErrorBoundary>
        <Drawer />
      </main>
      <SidePanel />
    </div>
  );
}
