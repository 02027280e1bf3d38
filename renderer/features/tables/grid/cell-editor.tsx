import {
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useId,
  useRef,
  useState,
} from "react";
import { formatNumber } from "../../../../src/text/words";
import { useEntry } from "../../../base/ui/entries";
import { cellText, type Column } from "../sheets/sheet";
import { showProblem } from "../tables-store";
import { type Ending, endingOf, KEYS_OF_EDITOR } from "./keys";

interface Props {
  readonly column: Column;
  readonly row: number;
  readonly rowNumber: number;
  /** The key that began the edit, if it replaces the cell's text. */
  readonly typed: string | undefined;
  /** Throws if the text will not do. */
  readonly onCommit: (text: string, ending: Ending) => void;
  readonly onClose: (ending: Ending) => void;
  /** True if the text is more than a cell's, and has gone to the table. */
  readonly onPasteRows: (text: string) => boolean;
}

export function CellEditor(props: Props): ReactNode {
  const { column, row, rowNumber, typed, onCommit, onClose, onPasteRows } = props;
  const current = cellText(column, row);
  // An empty field offers every status, where the one that it has would hide the others.
  const startsEmpty = column.id === "status" || column.isDerived?.(row);
  const [suggestions] = useState(column.suggestions);
  const input = useRef<HTMLInputElement>(null);
  const isClosed = useRef(false);
  const listId = useId();
  const label = `Row ${formatNumber(rowNumber)}, ${column.label}`;
  const { draft, type, commit, drop } = useEntry({ label, input, typed, take: takeAnd("stay") });

  const problem = draft?.problem ? `${label}: ${draft.problem}` : null;
  useEffect(() => {
    showProblem(problem);
    return () => showProblem(null);
  }, [problem]);

  function close(ending: Ending): void {
    isClosed.current = true;
    drop();
    onClose(ending);
  }

  function takeAnd(ending: Ending): (text: string) => void {
    return (text) => {
      onCommit(text, ending);
      close(ending);
    };
  }

  /** A refused entry stays open, wherever the focus goes. */
  function end(ending: Ending): void {
    if (ending === "fill" && !draft) type(current);
    else if (ending === "cancel" || !draft) return close(ending);
    commit(takeAnd(ending));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const ending = endingOf(event, Boolean(suggestions?.length));
    if (event.nativeEvent.isComposing || !ending) return;
    event.preventDefault();
    end(ending);
  }

  function onBlur(): void {
    // A switch to another window, to look something up, leaves the entry open.
    if (!isClosed.current && document.hasFocus()) end("stay");
  }

  function onPaste(event: ClipboardEvent): void {
    if (!onPasteRows(event.clipboardData.getData("text/plain"))) return;
    event.preventDefault();
    close("cancel");
  }

  return (
    <>
      <input
        ref={input}
        className="grid-editor"
        aria-label={column.label}
        aria-invalid={problem !== null}
        autoFocus
        autoComplete="off"
        spellCheck={false}
        data-typing={draft !== null}
        data-keys={KEYS_OF_EDITOR}
        list={suggestions && listId}
        placeholder={current}
        value={draft?.text ?? (startsEmpty ? "" : current)}
        onChange={(event) => type(event.target.value)}
        onPaste={onPaste}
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
