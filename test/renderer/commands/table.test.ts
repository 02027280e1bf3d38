import { expect, it, vi } from "vitest";
import { commandsOf, storesOf } from "../../../renderer/app/commands";
import { FEATURES } from "../../../renderer/app/features";
import { inMenuOrder, menuEntries } from "../../../renderer/base/commands/menus";
import { shortcutsOf } from "../../../renderer/base/commands/shortcut";
import { installCommands, runCommand, useCommands } from "../../../renderer/base/commands/table";
import { currentNetwork, openProject } from "../../../renderer/state/project";
import { select } from "../../../renderer/state/selection";
import { projectOf } from "../../../src/network/project";
import { TRIANGLE } from "../../network/edits/support";

vi.mock("../../../renderer/base/host", () => ({ host: { kind: "browser" } }));

installCommands(() => commandsOf(FEATURES), storesOf(FEATURES));
const commands = () => useCommands.getState().commands;
const repeated = (values: string[]) => values.filter((value, at) => values.indexOf(value) !== at);

it("has no clashing keys or ids", () => {
  expect(commands().length).toBeGreaterThan(50);
  expect(repeated(commands().flatMap(shortcutsOf))).toEqual([]);
  expect(repeated(commands().map(({ id }) => id))).toEqual([]);
});

it("has the menus in their usual order", () => {
  const titles = menuEntries(inMenuOrder(commands())).map(
    (entry) => "title" in entry && entry.title,
  );
  expect(titles).toEqual(["File", "Edit", "Network", "Design", "View", "Help"]);
});

it("follows the selection and the history", () => {
  const command = (wanted: string) => commands().find(({ id }) => id === wanted);
  openProject(projectOf(TRIANGLE));
  expect(command("edit.delete")?.enabled).toBe(false);
  select({ sites: ["a"] });
  expect(command("edit.delete")?.enabled).toBe(true);
  runCommand("edit.delete");
  expect(currentNetwork().sites).toHaveLength(2);
  expect(command("edit.undo")).toMatchObject({ label: "Undo Delete", enabled: true });
});
