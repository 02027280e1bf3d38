import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { formatNumber } from "../../src/text/words";
import { Button } from "../base/ui";
import "./widgets.css";

interface PagedListProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly firstPage?: number;
  readonly children: (item: Item, index: number) => ReactNode;
}

const LATER_PAGES = 50;

/** A list that may be thousands long. It shows its head, and more on request. */
export function PagedList<Item>(props: PagedListProps<Item>): ReactNode {
  const { label, items, firstPage = 8, children } = props;
  const [length, setLength] = useState(firstPage);
  const left = items.length - length;
  const list = useRef<HTMLUListElement>(null);

  /** The button moves down the list, or goes, so the focus passes to the first new item. */
  function showMore(): void {
    flushSync(() => setLength(length + LATER_PAGES));
    list.current?.children[length].querySelector("button")?.focus();
  }

  return (
    <ul ref={list} className="list" aria-label={label}>
      {items.slice(0, length).map((item, index) => (
        <li key={index}>{children(item, index)}</li>
      ))}
      {left > 0 && (
        <li>
          <Button size="small" variant="ghost" wide onClick={showMore}>
            {left > LATER_PAGES
              ? `Show ${LATER_PAGES} more of ${formatNumber(left)}`
              : `Show ${left} more`}
          </Button>
        </li>
      )}
    </ul>
  );
}
