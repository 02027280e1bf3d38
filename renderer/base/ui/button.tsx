import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Tooltip, type TooltipProps } from "./tooltip";

export interface ButtonProps extends ComponentProps<"button"> {
  readonly variant?: "primary" | "secondary" | "ghost" | "danger";
  readonly size?: "small" | "medium" | "large";
  readonly icon?: LucideIcon;
  /** Takes the full width. */
  readonly wide?: boolean;
}

export function Button({
  variant = "secondary",
  size = "medium",
  icon: Icon,
  wide = false,
  className = "",
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={`button ${className}`}
      data-variant={variant}
      data-size={size}
      data-wide={wide}
      {...props}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ComponentProps<"button">, "children"> {
  readonly icon: LucideIcon;
  /** Both its tooltip and its accessible name. */
  readonly label: string;
  readonly shortcut?: string;
  readonly side?: TooltipProps["side"];
  readonly pressed?: boolean;
  readonly size?: "small" | "medium";
}

export function IconButton({
  icon: Icon,
  label,
  shortcut,
  side,
  pressed,
  size = "medium",
  className = "",
  ...props
}: IconButtonProps): ReactNode {
  return (
    <Tooltip text={label} shortcut={shortcut} side={side}>
      <button
        type="button"
        className={`icon-button ${className}`}
        data-size={size}
        aria-label={label}
        aria-pressed={pressed}
        {...props}
      >
        <Icon aria-hidden />
      </button>
    </Tooltip>
  );
}
