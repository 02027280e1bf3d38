import { type ComponentProps, type KeyboardEvent, type ReactNode, useState } from "react";
import { InputError } from "../../src/network/input-error";
import { Field, type FieldProps } from "./field";

export interface TextFieldProps
  extends
    FieldProps,
    Pick<ComponentProps<"input">, "placeholder" | "autoFocus" | "inputMode" | "list" | "ref"> {
  readonly value: string;
  /** Called on Enter or on leaving the field. An InputError that it throws is shown in place. */
  readonly onCommit: (value: string) => void;
  /** Returns what is wrong with the text, or null. */
  readonly validate?: (text: string) => string | null;
  readonly unit?: string;
}

/** Keeps what is typed to itself until it is committed, so that one entry is one undo step. */
export function TextField({
  label,
  hideLabel,
  hint,
  disabled,
  value,
  onCommit,
  validate,
  unit,
  ...input
}: TextFieldProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; over: string; problem?: string } | null>(null);
  // A value that changes from outside, as on undo, replaces whatever was typed over the old one.
  if (draft && draft.over !== value) setDraft(null);

  function commit(): void {
    if (!draft) return;
    const text = draft.text.trim();
    const problem = validate?.(text);
    if (problem) return setDraft({ ...draft, problem });
    try {
      if (text !== value) onCommit(text);
      setDraft(null);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ ...draft, problem: error.problems[0].message });
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter" && !event.nativeEvent.isComposing) commit();
    if (event.key === "Escape" && draft) {
      event.preventDefault();
      setDraft(null);
    }
  }

  return (
    <Field {...{ label, hideLabel, hint, disabled }} problem={draft?.problem}>
      {(control) => (
        <div className="input-box">
          <input
            {...control}
            {...input}
            type="text"
            autoComplete="off"
            spellCheck={false}
            data-typing={draft !== null}
            value={draft?.text ?? value}
            onChange={(event) => setDraft({ text: event.target.value, over: value })}
            onBlur={commit}
            onKeyDown={onKeyDown}
          />
          {unit && <span className="input-unit">{unit}</span>}
        </div>
      )}
    </Field>
  );
}
