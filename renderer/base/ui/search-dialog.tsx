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
  /** A list too long to go through does its own search. */
  readonly items: readonly SearchItem[] | ((query: string) => readonly SearchItem[]);
  /** What to say while nothing is typed and nothing listed. */
  readonly prompt?: string;
  readonly footer?: ReactNode;
  readonly onChoose: (id: string, withShift: boolean) => void;
  readonly onClose: () => void;
}

const MOST_LISTED = 100;

/** Type, then choose from what matches. */
export function SearchDialog({
  title,
  items,
  prompt,
  footer,
  onChoose,
  onClose,
}: SearchDialogProps): ReactNode {
  const [query, setQuery] = useState("");
  const isShiftDown = useRef(false);
  const noteShift = ({ shiftKey }: { shiftKey: boolean }): void => {
    isShiftDown.current = shiftKey;
  };
  const found = typeof items === "function" ? items(query) : bestMatches(items, query);
  const matches = found.slice(0, MOST_LISTED);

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
            {matches.length === 0 ? (query === "" && prompt) || "Nothing matches." : footer}
          </p>
        )}
      </Command>
    </Dialog>
  );
}
