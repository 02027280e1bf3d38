import type { ReactNode } from "react";
import { groupBy } from "../../src/formats/collections";
import { fullLabel, inMenuOrder } from "../commands/menus";
import { useCommands } from "../commands/table";
import type { DialogContentProps } from "../store/dialog";
import { Dialog, Keys } from "../ui";

export function Shortcuts({ onClose }: DialogContentProps): ReactNode {
  const commands = useCommands((state) => state.commands).filter(({ shortcut }) => shortcut);
  const ordered = [...inMenuOrder(commands), ...commands.filter(({ menu }) => !menu)];
  const sections = groupBy(ordered, ({ menu }) => menu?.[0] ?? "On the map");
  return (
    <Dialog size="large" title="Keyboard shortcuts" onClose={onClose}>
      <div className="shortcuts" role="group" aria-label="Shortcuts" tabIndex={0}>
        {[...sections].map(([title, inSection]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {[...groupBy(inSection, fullLabel)].map(([label, alike]) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {alike.map(({ id, shortcut = "" }) => (
                      <Keys key={id} shortcut={shortcut} />
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
