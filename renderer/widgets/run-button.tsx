import { type ReactNode, useEffect, useRef } from "react";
import { Button, type ButtonProps } from "../base/ui/button";

export interface RunButtonProps extends ButtonProps {
  readonly isRunning: boolean;
  /** Takes the focus when a job's start or end has removed the control that had it. */
  readonly catchesFocus?: boolean;
}

/** One button to start a job and to stop it. The second click of a double click would undo the first. */
export function RunButton(props: RunButtonProps): ReactNode {
  const { isRunning, catchesFocus = false, onClick, ...rest } = props;
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!isRunning || !catchesFocus) return undefined;
    function catchFocus(): void {
      if (document.activeElement === document.body) button.current?.focus();
    }
    catchFocus();
    return catchFocus;
  }, [isRunning, catchesFocus]);
  return (
    <Button {...rest} ref={button} onClick={(event) => event.detail < 2 && onClick?.(event)} />
  );
}
