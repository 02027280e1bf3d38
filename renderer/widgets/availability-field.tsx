import type { ReactNode } from "react";
import { InputError } from "../../src/network/input-error";
import { readAvailability, writtenAvailability } from "../../src/text/availability";
import { TextField } from "../base/ui";

interface AvailabilityFieldProps {
  readonly label: string;
  readonly value: number | undefined;
  readonly placeholder: string;
  /** Undefined where the field is emptied. */
  readonly onChange: (value?: number) => void;
}

export function AvailabilityField({
  value,
  onChange,
  ...field
}: AvailabilityFieldProps): ReactNode {
  function take(text: string): void {
    if (!text) return onChange();
    const reading = readAvailability(text);
    if ("problem" in reading) throw InputError.at(field.label, reading.problem);
    onChange(reading.value);
  }

  return (
    <TextField
      {...field}
      inputMode="decimal"
      value={value === undefined ? "" : writtenAvailability(value)}
      onCommit={take}
    />
  );
}
