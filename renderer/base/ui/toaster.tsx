import { X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { TONE_ICONS } from "./blocks";
import { Button, IconButton } from "./button";
import { dismissToast, type Toast, useToasts } from "./toasts";

const SHOWN_FOR_MS = 6000;

export function Toaster(): ReactNode {
  const toasts = useToasts((state) => state.toasts);
  return (
    <section className="toaster" aria-label="Messages" aria-live="polite">
      {toasts.map((toast) => (
        <ToastCard key={toast.message} toast={toast} />
      ))}
    </section>
  );
}

function ToastCard({ toast }: { toast: Toast }): ReactNode {
  const { message, tone, action } = toast;
  const [isHeld, setHeld] = useState(false);
  useEffect(() => {
    if (tone === "danger" || isHeld) return undefined;
    const timer = setTimeout(() => dismissToast(toast), SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [toast, tone, isHeld]);

  function act(): void {
    dismissToast(toast);
    action?.run();
  }

  const Icon = TONE_ICONS[tone];
  return (
    <div
      className="toast"
      data-tone={tone}
      role={tone === "danger" ? "alert" : undefined}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
    >
      <Icon aria-hidden />
      <p>{message}</p>
      {action && (
        <Button size="small" onClick={act}>
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" size="small" onClick={() => dismissToast(toast)} />
    </div>
  );
}
