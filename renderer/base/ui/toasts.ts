import { create } from "zustand";
import { InputError } from "../../../src/network/input-error";

export type Tone = "info" | "success" | "warning" | "danger";

export interface Toast {
  readonly message: string;
  readonly tone: Tone;
  /** It is about one attempt, and goes with the project in which that was made. */
  readonly isError?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const MOST_SHOWN = 3;

export const useToasts = create<{ readonly toasts: readonly Toast[] }>(() => ({ toasts: [] }));

/** A passing message. One in the danger tone stays until it is dismissed. */
export function toast(message: string, options: Partial<Omit<Toast, "message">> = {}): void {
  useToasts.setState(({ toasts }) => {
    const others = toasts.filter((shown) => shown.message !== message);
    const added: Toast = { message, tone: "info", ...options };
    return { toasts: [...others, added].slice(-MOST_SHOWN) };
  });
}

export function dismissToast(dismissed: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((shown) => shown !== dismissed) }));
}

export function dismissErrors(): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter(({ isError }) => !isError) }));
}

/** Shows bad input as it is worded, and anything else as a fault of ours. */
export function reportError(error: unknown): void {
  const options = { tone: "danger", isError: true } as const;
  if (error instanceof InputError) return toast(error.message, options);
  console.error(error);
  const cause = error instanceof Error ? error.message : String(error);
  toast(`That did not work: ${cause}`, options);
}
