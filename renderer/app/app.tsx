import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import type { Feature } from "../base/feature";
import { FeaturesContext, Slot } from "../base/slot";
import { closeDialog, useDialog } from "../base/ui/dialog-store";
import { ErrorBoundary } from "../base/ui/error-boundary";
import { Questions } from "../base/ui/questions";
import { Toaster } from "../base/ui/toaster";
import { dismissErrors } from "../base/ui/toasts";
import { StartScreen } from "../features/project/start/start-screen";
import { MapArea } from "../map/map-area";
import { useProject } from "../state/project";
import { Drawer } from "./drawer";
import { SidePanel } from "./side-panel";
import { TopBar } from "./top-bar";
import "./shell.css";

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
