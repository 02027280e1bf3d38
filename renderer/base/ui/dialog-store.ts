import type { ComponentType } from "react";
import { create } from "zustand";

export interface DialogContentProps {
  readonly onClose: () => void;
}

/** The dialog that a command has opened, such as the palette or Help. */
export const useDialog = create<{ readonly Shown: ComponentType<DialogContentProps> | null }>(
  () => ({
    Shown: null,
  }),
);

export const showDialog = (Shown: ComponentType<DialogContentProps>): void =>
  useDialog.setState({ Shown });
export const closeDialog = (): void => useDialog.setState({ Shown: null });
