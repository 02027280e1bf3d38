import { type ReactNode, useId } from "react";
import { InputError } from "../../src/network/input-error";
import type { Factor } from "../../src/network/model";
import { readFactor } from "../../src/network/terrain/words";
import { writtenNumber } from "../../src/text/typed";
import { TextField } from "../base/ui";
import type { FieldProps } from "../base/ui/field";

interface FactorFieldProps extends FieldProps {
  readonly value: Factor | undefined;
  readonly onCommit: (factor: Factor) => void;
  /** With this, the field may be left empty. */
  readonly onClear?: () => void;
}

/** A multiple of the rate, or "forbidden". */
export function FactorField({ value, onCommit, onClear, ...field }: FactorFieldProps): ReactNode {
  const listId = useId();
  function take(text: string): void {
    if (!text && onClear) return onClear();
    const reading = readFactor(text);
    if ("problem" in reading) throw InputError.at(field.label, reading.problem);
    onCommit(reading.value);
  }
  return (
    <div>
      <TextField
        {...field}
        list={listId}
        placeholder={onClear && "As land"}
        value={typeof value === "number" ? writtenNumber(value) : (value ?? "")}
        onCommit={take}
      />
      <datalist id={listId}>
        <option value="forbidden" />
      </datalist>
    </div>
  );
}
