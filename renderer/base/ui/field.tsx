import { type ReactNode, useId } from "react";

export interface FieldProps {
  readonly label: string;
  /** The label is then for screen readers only. */
  readonly hideLabel?: boolean;
  readonly hint?: ReactNode;
  readonly disabled?: boolean;
}

interface ControlProps {
  readonly id: string;
  readonly disabled: boolean | undefined;
  readonly "aria-describedby": string | undefined;
  readonly "aria-invalid": boolean;
}

interface FrameProps extends FieldProps {
  readonly problem?: string | null;
  readonly children: (control: ControlProps) => ReactNode;
}

/** The label above a control, and the hint or problem below it. */
export function Field({
  label,
  hideLabel,
  hint,
  disabled,
  problem,
  children,
}: FrameProps): ReactNode {
  const id = useId();
  const noteId = problem || hint ? `${id}-note` : undefined;
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : "field-label"}>
        {label}
      </label>
      {children({ id, disabled, "aria-describedby": noteId, "aria-invalid": Boolean(problem) })}
      {problem ? (
        <p id={noteId} className="field-problem" role="alert">
          {problem}
        </p>
      ) : (
        hint && (
          <p id={noteId} className="field-hint">
            {hint}
          </p>
        )
      )}
    </div>
  );
}
