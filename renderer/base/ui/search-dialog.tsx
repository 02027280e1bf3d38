import { Command } from "cmdk";
import { Search } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Dialog } from "./dialog";
import { bestMatches } from "./matching";

export interface SearchItem {
  readonly id: string;
  /** What is searched: the name first, then anything else that it may be found by. */
  readonly texts: readonly string[];
  readonly row: ReactNode;
}

interface SearchDialogProps {
  readonly title: string;
  readonly items: readonly SearchItem[];
  readonly footer?: ReactNode;
  readonly onChoose: (id: string, withShift: boolean) => void;
  readonly onClose: () => void;
}

const MOST_LISTED = 100;

/** Type, then choose from what matches. */
export function SearchDialog({
  title,
  items,
  footer,
  onChoose,
  onClose,
}: SearchDialogProps): ReactNode {
  const [query, setQuery] = useState("");
  const isShiftDown = useRef(false);
  const noteShift = ({ shiftKey }: { shiftKey: boolean }): void => {
    isShiftDown.current = shiftKey;
  };
  const matches = bestMatches(items, query).slice(0, MOST_LISTED);

  function choose(id: string): void {
    onClose();
    // The dialog holds on to the focus until it has closed.
    setTimeout(() => onChoose(id, isShiftDown.current));
  }

  return (
    <Dialog size="bare" title={title} onClose={onClose}>
      <Command
        label={title}
        shouldFilter={false}
        vimBindings={false}
        onKeyDownCapture={noteShift}
        onClickCapture={noteShift}
      >
        <div className="search-input">
          <Search aria-hidden />
          <Command.Input placeholder={title} value={query} onValueChange={setQuery} />
        </div>
        <Command.List className="search-results" label="Matches" tabIndex={0}>
          {matches.map(({ id, row }) => (
            <Command.Item
              key={id}
              className="menu-item"
              value={encodeURIComponent(id)}
              onSelect={() => choose(id)}
            >
              {row}
            </Command.Item>
          ))}
        </Command.List>
        {(matches.length === 0 || footer) && (
          <p className="search-footer" role="status">
            {matches.length === 0 ? "Nothing matches." : footer}
          </p>
        )}
      </Command>
    </Dialog>
  );
}
