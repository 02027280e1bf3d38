import { type ReactNode, useContext } from "react";
import { groupBy } from "../../../src/network/collections";
import { fullLabel, inMenuOrder } from "../../base/commands/menus";
import { useCommands } from "../../base/commands/table";
import { FeaturesContext } from "../../base/slot";
import { Dialog, Keys } from "../../base/ui";
import type { DialogContentProps } from "../../base/ui/dialog-store";

export function Shortcuts({ onClose }: DialogContentProps): ReactNode {
  const commands = useCommands((state) => state.commands).filter(({ shortcut }) => shortcut);
  const ordered = [...inMenuOrder(commands), ...commands.filter(({ menu }) => !menu)];
  const ofMenus = [...groupBy(ordered, ({ menu }) => menu?.[0] ?? "On the map")].map(
    ([title, inMenu]) => ({
      title,
      list: [...groupBy(inMenu, fullLabel)].map(([label, alike]) => ({
        label,
        shortcuts: alike.flatMap(({ shortcut }) => shortcut ?? []),
      })),
    }),
  );
  const sections = [...ofMenus, ...useContext(FeaturesContext).flatMap(({ keys }) => keys ?? [])];
  return (
    <Dialog size="large" title="Keyboard shortcuts" onClose={onClose}>
      <div className="shortcuts" role="group" aria-label="Shortcuts" tabIndex={0}>
        {sections.map(({ title, list }) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {list.map(({ label, shortcuts }) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {shortcuts.map((shortcut) => (
                      <Keys key={shortcut} shortcut={shortcut} />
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
