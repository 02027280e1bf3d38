import type { ReactNode } from "react";
import { numberProblem, type NumberRange, typedNumber } from "./number-entry";
import { TextField, type TextFieldProps } from "./text-field";

interface NumberFieldProps
  extends NumberRange, Omit<TextFieldProps, "value" | "onCommit" | "validate"> {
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
  ...field
}: NumberFieldProps): ReactNode {
  return (
    <TextField
      {...field}
      inputMode="decimal"
      value={value === undefined ? "" : String(value)}
      validate={(text) => (!text && onClear ? null : numberProblem(text, { min, max, integer }))}
      onCommit={(text) => (text ? onCommit(typedNumber(text)) : onClear?.())}
    />
  );
}
