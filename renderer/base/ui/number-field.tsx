import type { ReactNode } from "react";
import { InputError } from "../../../src/network/input-error";
import { type NumberRule, readNumber, writtenNumber } from "../../../src/text/typed";
import { TextField, type TextFieldProps } from "./text-field";
import { toast } from "./toasts";

interface NumberFieldProps
  extends Omit<NumberRule, "mark">, Omit<TextFieldProps, "value" | "onCommit" | "validate"> {
  readonly value: number | undefined;
  readonly onCommit: (value: number) => void;
  /** With this, the field may be left empty. */
  readonly onClear?: () => void;
}

export function NumberField({
  value,
  onCommit,
  onClear,
  min,
  max,
  integer,
  money,
  scalable,
  ...field
}: NumberFieldProps): ReactNode {
  const { label, unit, placeholder } = field;

  function take(text: string): void {
    if (!text && onClear) return onClear();
    // What the field shows in grey is written our way, and so is in no doubt.
    const mark = text === placeholder ? "." : undefined;
    const reading = readNumber(text, { min, max, integer, money, scalable, unit, mark });
    if ("problem" in reading) throw InputError.at(label, reading.problem);
    onCommit(reading.value);
    if (unit && reading.currency && reading.currency !== unit) {
      toast(`Costs are in ${unit}, and ${reading.currency} is not converted.`, { tone: "warning" });
    }
  }

  return (
    <TextField
      {...field}
      inputMode="decimal"
      value={value === undefined ? "" : writtenNumber(value)}
      onCommit={take}
    />
  );
}
