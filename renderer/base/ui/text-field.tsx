import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useEffectEvent,
  useLayoutEffect,
  useRef,
} from "react";
import { InputError } from "../../../src/network/input-error";
import { useEntry } from "./entries";
import { Field, type FieldProps } from "./field";

export interface TextFieldProps
  extends
    FieldProps,
    Pick<ComponentProps<"input">, "placeholder" | "autoFocus" | "inputMode" | "list"> {
  readonly ref?: RefObject<HTMLInputElement | null>;
  readonly value: string;
  /** Called on Enter or on leaving the field. An InputError that it throws is shown in place. */
  readonly onCommit: (value: string) => void;
  /** Returns what is wrong with the text, or null. */
  readonly validate?: (text: string) => string | null;
  readonly unit?: string;
  /** The field only looks something up, so text that it refuses holds nothing up. */
  readonly isSearch?: boolean;
}

export function TextField({
  label,
  hideLabel,
  hint,
  disabled,
  ref,
  value,
  onCommit,
  validate,
  unit,
  isSearch,
  ...attributes
}: TextFieldProps): ReactNode {
  const ownRef = useRef<HTMLInputElement>(null);
  const input = ref ?? ownRef;
  const { draft, type, commit, drop } = useEntry({ label, input, take, isSearch });
  // A value that changes from outside, as on undo, replaces whatever was typed over the old one.
  const dropDraft = useEffectEvent(drop);
  useLayoutEffect(() => dropDraft(), [value]);

  function take(text: string): void {
    if (text === value) return;
    const problem = validate?.(text);
    if (problem) throw InputError.at(label, problem);
    onCommit(text);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter" && !event.nativeEvent.isComposing) commit();
    if (event.key === "Escape" && draft) {
      event.preventDefault();
      drop();
    }
  }

  return (
    <Field {...{ label, hideLabel, hint, disabled }} problem={draft?.problem}>
      {(control) => (
        <div className="input-box">
          <input
            {...control}
            {...attributes}
            ref={input}
            type="text"
            autoComplete="off"
            spellCheck={false}
            data-typing={draft !== null}
            value={draft?.text ?? value}
            onChange={(event) => type(event.target.value)}
            onBlur={() => commit()}
            onKeyDown={onKeyDown}
          />
          {unit && <span className="input-unit">{unit}</span>}
        </div>
      )}
    </Field>
  );
}
