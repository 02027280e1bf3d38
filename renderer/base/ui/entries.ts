/** Text that is on the screen but not yet in the project. Nothing is solved or saved past it. */
import { type RefObject, useEffect, useLayoutEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { create } from "zustand";
import { InputError } from "../../../src/network/input-error";
import { capitalised } from "../../../src/text/words";
import { toast } from "./toasts";

interface EntryOptions {
  readonly label: string;
  readonly input: RefObject<HTMLInputElement | null>;
  /** Puts the text into the project, or throws an InputError. */
  readonly take: (text: string) => void;
  /** What was typed before the input appeared. */
  readonly typed?: string;
  /** The text only looks something up, so it holds nothing up and is no loss. */
  readonly isSearch?: boolean;
}

interface Draft {
  readonly text: string;
  readonly problem?: string;
}

export interface Entry {
  readonly draft: Draft | null;
  readonly type: (text: string) => void;
  /** False if the text is refused, and stays to be put right. */
  readonly commit: (take?: EntryOptions["take"]) => boolean;
  readonly drop: () => void;
}

type OpenEntry = RefObject<EntryOptions & Pick<Entry, "commit">>;

export const useOpenEntries = create<ReadonlyMap<OpenEntry, Draft>>(() => new Map());

export const hasOpenEntry = (): boolean => useOpenEntries.getState().size > 0;

function record(entry: OpenEntry, draft: Draft | null): void {
  const entries = new Map(useOpenEntries.getState());
  if (draft) entries.set(entry, draft);
  else if (!entries.delete(entry)) return;
  useOpenEntries.setState(entries, true);
}

/** Commits all that can be. Each is drawn before the next, which may build on it. */
export function commitEntries(): void {
  for (const entry of useOpenEntries.getState().keys()) flushSync(() => entry.current.commit());
}

/** True if the project now holds all that is on the screen. If not, it shows the planner what does not. */
export function settleEntries(): boolean {
  commitEntries();
  const [refused] = useOpenEntries.getState().keys();
  if (!refused) return true;
  const { label, input } = refused.current;
  input.current?.closest("details")?.setAttribute("open", "");
  input.current?.focus();
  toast(`Correct “${label}” first, or press Esc there to keep its old value.`, { tone: "warning" });
  return false;
}

/** Keeps what is typed to itself until it is committed, so that one entry is one undo step. */
export function useEntry(options: EntryOptions): Entry {
  const { label, input, typed, isSearch } = options;
  const [draft, show] = useState<Draft | null>(typed === undefined ? null : { text: typed });
  // One click can commit by pointer, by blur and by command before anything is drawn again.
  const pending = useRef(draft);
  const self: OpenEntry = useRef({ ...options, commit });
  useLayoutEffect(() => {
    self.current = { ...options, commit };
  });

  function set(next: Draft | null): void {
    pending.current = next;
    show(next);
    if (!isSearch) record(self, next);
  }

  function commit(take = options.take): boolean {
    const text = pending.current?.text;
    if (text === undefined) return true;
    try {
      take(text.trim());
      set(null);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message } = error.problems[0];
      set({ text, problem: capitalised(message) });
      return false;
    }
  }

  useEffect(() => {
    if (isSearch) return undefined;
    const element = input.current;
    // A press on a tab or on the map can take the input away before it has lost the focus.
    const commitIfOutside = ({ target }: Event): void => {
      if (pending.current && target !== element) flushSync(() => self.current.commit());
    };
    window.addEventListener("pointerdown", commitIfOutside, { capture: true });
    record(self, pending.current);
    return () => {
      window.removeEventListener("pointerdown", commitIfOutside, { capture: true });
      record(self, null);
      if (!pending.current || element?.isConnected) return;
      const { text, problem = "" } = pending.current;
      toast(`“${label}” keeps its old value: “${text}” was not taken. ${problem}`, {
        tone: "danger",
      });
    };
  }, [input, label, isSearch]);

  return { draft, type: (text) => set({ text }), commit, drop: () => set(null) };
}
