/** The blocks that panels and dialogs are laid out with. */
import {
  ChevronRight,
  CircleAlert,
  CircleCheck,
  Info,
  type LucideIcon,
  TriangleAlert,
} from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import type { Tone } from "./toasts";

export const TONE_ICONS: Readonly<Record<Tone, LucideIcon>> = {
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

interface Titled {
  readonly title?: string;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

/** A padded part of a panel, ruled off from the next. Its children are stacked. */
export function Section({ title, actions, children }: Titled): ReactNode {
  return (
    <section className="section">
      {title && (
        <div className="section-header">
          <h2>{title}</h2>
          {actions}
        </div>
      )}
      {children}
    </section>
  );
}

/** What most people do not need, folded away. */
export function Disclosure({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className="disclosure">
      <summary>
        <ChevronRight aria-hidden />
        {title}
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}

export function Callout({
  tone = "info",
  title,
  actions,
  children,
}: Titled & { tone?: Tone }): ReactNode {
  const Icon = TONE_ICONS[tone];
  return (
    <div className="callout" data-tone={tone}>
      <Icon aria-hidden />
      <div className="callout-body">
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
        {actions && <div className="row">{actions}</div>}
      </div>
    </div>
  );
}

export function EmptyState({
  icon: Icon,
  title,
  actions,
  children,
}: Titled & { icon: LucideIcon }): ReactNode {
  return (
    <div className="empty-state">
      <Icon aria-hidden />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

export function Badge({ tone, children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  );
}

/** Labels on the left, their values on the right. */
export function Facts({ facts }: { facts: readonly (readonly [string, ReactNode])[] }): ReactNode {
  return (
    <dl className="facts">
      {facts.map(([label, value], row) => (
        <div key={row}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface ListButtonProps extends Omit<ComponentProps<"button">, "title"> {
  readonly title: ReactNode;
  readonly detail?: ReactNode;
  readonly leading?: ReactNode;
  readonly trailing?: ReactNode;
  readonly pressed?: boolean;
}

/** A row of a list that can be chosen. Put them in an element of class `list`. */
export function ListButton({
  title,
  detail,
  leading,
  trailing,
  pressed,
  ...props
}: ListButtonProps): ReactNode {
  return (
    <button type="button" className="list-button" aria-pressed={pressed} {...props}>
      {leading}
      <span className="list-button-text">
        <span>{title}</span>
        {detail && <small>{detail}</small>}
      </span>
      {trailing && <span className="list-button-trailing">{trailing}</span>}
    </button>
  );
}
