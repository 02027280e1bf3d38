import type { ComponentProps, ReactNode } from "react";
import { Button, NumberField } from "../../../base/ui";

export interface Shared<Value> {
  /** Undefined where the items differ. */
  readonly value: Value | undefined;
  readonly isMixed: boolean;
}

/** What a field shows for several items at once. */
export function shared<Item, Value>(
  items: readonly Item[],
  read: (item: Item) => Value,
): Shared<Value> {
  const first = read(items[0]);
  const isMixed = items.some((item) => read(item) !== first);
  return { value: isMixed ? undefined : first, isMixed };
}

interface SharedNumberProps extends Omit<
  ComponentProps<typeof NumberField>,
  "value" | "onCommit" | "onClear" | "hint"
> {
  readonly own: Shared<number | undefined>;
  /** Undefined clears the number of every item. */
  readonly onChange: (value?: number) => void;
}

/** Where the numbers differ the field is empty already, so it takes a button to clear them. */
export function SharedNumberField({
  own,
  onChange,
  placeholder,
  ...field
}: SharedNumberProps): ReactNode {
  return (
    <div className="shared-number">
      <NumberField
        {...field}
        value={own.value}
        placeholder={own.isMixed ? "Mixed" : placeholder}
        onCommit={onChange}
        onClear={onChange}
      />
      {own.isMixed && (
        <Button size="small" variant="ghost" onClick={() => onChange()}>
          Clear {field.label.toLowerCase()}
        </Button>
      )}
    </div>
  );
}
