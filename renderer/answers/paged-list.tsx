import { type ReactNode, useState } from "react";
import { formatNumber } from "../../src/network/words";
import { Button } from "../ui";
import "./answers.css";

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
  return (
    <ul className="list" aria-label={label}>
      {items.slice(0, length).map((item, index) => (
        <li key={index}>{children(item, index)}</li>
      ))}
      {left > 0 && (
        <li>
          <Button size="small" variant="ghost" wide onClick={() => setLength(length + LATER_PAGES)}>
            {left > LATER_PAGES
              ? `Show ${LATER_PAGES} more of ${formatNumber(left)}`
              : `Show ${left} more`}
          </Button>
        </li>
      )}
    </ul>
  );
}
