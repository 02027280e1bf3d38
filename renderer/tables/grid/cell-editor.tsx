import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from "react";
import { InputError } from "../../../src/network/input-error";
import { reportError } from "../../ui";
import { cellText, type Column } from "../sheets/sheet";
import { showProblem, useTables } from "../tables-store";

/** Where the cursor goes after an entry. With "fill" it stays, and every selected row takes the text. */
export type Ending = "down" | "up" | "right" | "left" | "stay" | "fill";

interface Props {
  readonly column: Column;
  readonly row: number;
  /** The key that began the edit, if it replaces the cell's text. */
  readonly typed: string | undefined;
  /** Throws if the text will not do. */
  readonly onCommit: (text: string, ending: Ending) => void;
  readonly onClose: (ending: Ending) => void;
}

function endingOf(
  { key, shiftKey, ctrlKey, metaKey }: KeyboardEvent,
  hasList: boolean,
): Ending | undefined {
  if (key === "Enter") return ctrlKey || metaKey ? "fill" : shiftKey ? "up" : "down";
  if (key === "Tab") return shiftKey ? "left" : "right";
  if (hasList) return undefined;
  if (key === "ArrowDown") return "down";
  return key === "ArrowUp" ? "up" : undefined;
}

export function CellEditor({ column, row, typed, onCommit, onClose }: Props): ReactNode {
  const current = cellText(column, row);
  // An empty field offers every status, where the one that it has would hide the others.
  const startsEmpty = column.id === "status" || column.isDerived?.(row);
  const [text, setText] = useState(typed);
  const isRefused = useTables(({ problem }) => problem !== null);
  const [suggestions] = useState(column.suggestions);
  const isClosed = useRef(false);
  const listId = useId();
  useEffect(() => () => showProblem(null), []);

  function close(ending: Ending): void {
    isClosed.current = true;
    onClose(ending);
  }

  function commit(ending: Ending): void {
    if (text !== undefined || ending === "fill") onCommit(text?.trim() ?? current, ending);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const ending = endingOf(event, Boolean(suggestions?.length));
    if (event.nativeEvent.isComposing || (!ending && event.key !== "Escape")) return;
    event.preventDefault();
    try {
      if (ending) commit(ending);
      close(ending ?? "stay");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      showProblem(error.message.split("\n")[0]);
    }
  }

  function onBlur(): void {
    // A switch to another window, to look something up, leaves the entry open.
    if (isClosed.current || !document.hasFocus()) return;
    try {
      commit("stay");
    } catch (error) {
      reportError(error);
    }
    close("stay");
  }

  return (
    <>
      <input
        className="grid-editor"
        aria-label={column.label}
        aria-invalid={isRefused}
        autoFocus
        autoComplete="off"
        spellCheck={false}
        data-typing={text !== undefined}
        list={suggestions && listId}
        placeholder={current}
        value={text ?? (startsEmpty ? "" : current)}
        onChange={(event) => {
          setText(event.target.value);
          showProblem(null);
        }}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
      />
      {suggestions && (
        <datalist id={listId}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
    </>
  );
}
