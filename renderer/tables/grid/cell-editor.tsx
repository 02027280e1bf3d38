import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import { reportError } from "../../ui";
import { cellText, type Column } from "../sheets/sheet";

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
  const [isRefused, setRefused] = useState(false);
  const [suggestions] = useState(column.suggestions);
  const isClosed = useRef(false);
  const listId = useId();

  function close(ending: Ending): void {
    isClosed.current = true;
    onClose(ending);
  }

  /** False if the text was refused. */
  function commit(ending: Ending): boolean {
    try {
      if (text !== undefined || ending === "fill") onCommit(text?.trim() ?? current, ending);
      return true;
    } catch (error) {
      reportError(error);
      setRefused(true);
      return false;
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const ending = endingOf(event, Boolean(suggestions?.length));
    if (event.nativeEvent.isComposing || (!ending && event.key !== "Escape")) return;
    event.preventDefault();
    if (!ending || commit(ending)) close(ending ?? "stay");
  }

  function onBlur(): void {
    // A switch to another window, to look something up, leaves the entry open.
    if (isClosed.current || !document.hasFocus()) return;
    commit("stay");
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
          setRefused(false);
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
