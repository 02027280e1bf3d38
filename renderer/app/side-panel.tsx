import { Tabs } from "radix-ui";
import { type KeyboardEvent, type ReactNode, use } from "react";
import { CommandIconButton } from "../base/commands/command-button";
import { focusMap } from "../base/commands/focus";
import { FeaturesContext } from "../base/slot";
import { ErrorBoundary } from "../base/ui/error-boundary";
import { showPanel, useLayout } from "../state/layout";
import { panelsOf } from "./commands";

/** The way back from a panel's key, with the selection kept. */
function leaveOnEscape(event: KeyboardEvent): void {
  if (event.key !== "Escape" || event.target !== event.currentTarget) return;
  event.preventDefault();
  focusMap();
}

export function SidePanel(): ReactNode {
  const panels = panelsOf(use(FeaturesContext));
  const { panel, isPanelOpen } = useLayout();
  return (
    <Tabs.Root
      asChild
      orientation="vertical"
      value={isPanelOpen ? panel : ""}
      onValueChange={showPanel}
      activationMode="manual"
    >
      <aside className="side-panel" aria-label="Side panel">
        <div className="rail">
          <Tabs.List aria-label="Panels">
            {panels.map(({ id, label, icon: Icon }) => (
              <Tabs.Trigger key={id} value={id} className="rail-tab">
                <Icon aria-hidden />
                {label}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <CommandIconButton id="view.panel" />
        </div>
        {panels.map(({ id, Content }) => (
          <Tabs.Content
            key={id}
            value={id}
            className="panel"
            data-panel={id}
            onKeyDown={leaveOnEscape}
          >
            <ErrorBoundary>
              <Content />
            </ErrorBoundary>
          </Tabs.Content>
        ))}
      </aside>
    </Tabs.Root>
  );
}
