import { FolderOpen, Globe, Grid3x3, Import, type LucideIcon } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { loadWorld } from "../../../../src/picture/world";
import { runCommand } from "../../../base/commands/table";
import { Slot } from "../../../base/slot";
import { ListButton, reportError } from "../../../base/ui";
import { Logo } from "../../../base/ui/logo";
import { EXAMPLES } from "../examples";
import { ExampleCard } from "./example-card";
import "./start.css";

const WAYS_IN: readonly { command: string; icon: LucideIcon; title: string; detail: string }[] = [
  {
    command: "file.newMap",
    icon: Globe,
    title: "New on a map",
    detail: "Real places, with lengths in km",
  },
  {
    command: "file.newGrid",
    icon: Grid3x3,
    title: "New on a grid",
    detail: "A campus, a plant or a sketch",
  },
  { command: "file.open", icon: FolderOpen, title: "Open…", detail: "A project that you saved" },
  {
    command: "file.import",
    icon: Import,
    title: "Import…",
    detail: "Excel, CSV, KML, GeoJSON and more",
  },
];

export function StartScreen(): ReactNode {
  // While the planner chooses, so that the first map opens sooner.
  useEffect(() => {
    loadWorld().catch(reportError);
  }, []);

  return (
    <main className="start">
      <div className="start-page">
        <div className="start-heading">
          <Logo size={52} />
          <div>
            <h1>Menger</h1>
            <p>Design the cheapest backbone that survives failures, with proof.</p>
          </div>
        </div>
        <div className="start-column">
          <section>
            <h2>Start</h2>
            <div className="list">
              {WAYS_IN.map(({ command, icon: Icon, title, detail }) => (
                <ListButton
                  key={command}
                  leading={
                    <span className="start-icon">
                      <Icon aria-hidden />
                    </span>
                  }
                  title={title}
                  detail={detail}
                  onClick={() => runCommand(command)}
                />
              ))}
            </div>
            <p className="field-hint">You can also drop files anywhere on this window.</p>
          </section>
          <Slot name="StartSection" />
        </div>
        <section>
          <h2>Learn from an example</h2>
          <div className="examples">
            {EXAMPLES.map((example) => (
              <ExampleCard key={example.id} example={example} />
            ))}
          </div>
        </section>
      </div>
    </main>
  );
}
