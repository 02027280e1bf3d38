/** The one table of commands, kept in step with the state that they depend on. */
import { create } from "zustand";
import { commitEntries, settleEntries } from "../ui/entries";
import { reportError } from "../ui/toasts";
import type { Command } from "./command";

/** A command with its conditions worked out for this moment. */
export interface CommandState extends Omit<Command, "enabled" | "checked"> {
  readonly enabled: boolean;
  readonly checked: boolean | undefined;
}

export interface Watchable {
  subscribe(listener: () => void): unknown;
}

export const useCommands = create<{ readonly commands: readonly CommandState[] }>(() => ({
  commands: [],
}));

export function useCommand(id: string): CommandState | undefined {
  return useCommands(({ commands }) => commands.find((command) => command.id === id));
}

let listCommands: () => readonly Command[] = () => [];

function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

export function installCommands(list: () => readonly Command[], stores: Watchable[]): void {
  listCommands = list;
  let published = "";
  const refresh = (): void => {
    const commands = list().map((command) => ({
      ...command,
      enabled: isEnabled(command),
      checked: command.checked?.(),
    }));
    // Stores change many times a second during a solve, and native menus are dear to rebuild.
    const summary = JSON.stringify(commands.map((c) => [c.id, c.label, c.enabled, c.checked]));
    if (summary === published) return;
    published = summary;
    useCommands.setState({ commands });
  };
  for (const store of stores) store.subscribe(refresh);
  refresh();
}

/** These solve the project, write it or leave it, so it must be what the screen shows. */
const needsEveryEntry = ({ menu, stopsWork }: Command): boolean =>
  (menu?.[0] === "File" || menu?.[0] === "Design") && !stopsWork;

/** Commits what is being typed first. Does nothing while the command is disabled. */
export function runCommand(id: string): void {
  commitEntries();
  const command = listCommands().find((candidate) => candidate.id === id);
  if (!command || !isEnabled(command)) return;
  if (needsEveryEntry(command) && !settleEntries()) return;
  const run = async (): Promise<unknown> => command.run();
  run().catch(reportError);
}
