import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import { type ReactNode, useState } from "react";

interface DialogProps {
  readonly title: string;
  readonly description?: ReactNode;
  /** A bare dialog is all content: its title is for screen readers only. */
  readonly size?: "small" | "medium" | "large" | "bare";
  readonly onClose: () => void;
  /** The buttons, the main one last. Give `autoFocus` to whatever should have the focus first. */
  readonly footer?: ReactNode;
  readonly children?: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog(props: DialogProps): ReactNode {
  const { title, description, size = "medium", onClose, footer, children } = props;
  const [opener] = useState(document.activeElement);

  function returnFocus(event: Event): void {
    event.preventDefault();
    const isFocusLost = document.activeElement === document.body;
    if (isFocusLost && opener instanceof HTMLElement) opener.focus();
  }

  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        {/* Radix's own overlay injects a style element, which our content security policy forbids. */}
        <div className="dialog-backdrop">
          <Primitive.Content
            className="dialog"
            data-size={size}
            onCloseAutoFocus={returnFocus}
            onInteractOutside={(event) => size !== "bare" && event.preventDefault()}
            {...(description ? {} : { "aria-describedby": undefined })}
          >
            <div className={size === "bare" ? "visually-hidden" : "dialog-header"}>
              <Primitive.Title>{title}</Primitive.Title>
              {description && <Primitive.Description>{description}</Primitive.Description>}
            </div>
            {children && <div className="dialog-body">{children}</div>}
            {footer && <div className="dialog-footer">{footer}</div>}
            {size !== "bare" && (
              <Primitive.Close className="icon-button dialog-close" aria-label="Close">
                <X aria-hidden />
              </Primitive.Close>
            )}
          </Primitive.Content>
        </div>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
