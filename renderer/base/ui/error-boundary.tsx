import { TriangleAlert } from "lucide-react";
import { Component, type ReactNode } from "react";
import { CommandButton } from "../commands/command-button";
import { Button, EmptyState, toast } from ".";

interface Props {
  /** For a part with no room of its own: its failure is told in a toast. */
  readonly quiet?: boolean;
  readonly children: ReactNode;
}

const TITLE = "Part of the window could not be shown";

/** The project lives outside React, so a view that fails takes none of it along. */
export class ErrorBoundary extends Component<Props, { readonly cause: string | null }> {
  override state = { cause: null };

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: error instanceof Error ? error.message : String(error) };
  }

  private readonly retry = (): void => this.setState({ cause: null });

  override componentDidCatch(): void {
    if (!this.props.quiet) return;
    const action = { label: "Try again", run: this.retry };
    toast(`${TITLE}. Your work is intact. (${this.state.cause})`, { tone: "danger", action });
  }

  override render(): ReactNode {
    if (this.state.cause === null) return this.props.children;
    if (this.props.quiet) return null;
    const actions = (
      <>
        <Button onClick={this.retry}>Try again</Button>
        <CommandButton id="edit.undo">Undo</CommandButton>
        <CommandButton id="file.save" variant="primary" />
      </>
    );
    return (
      <div role="alert">
        <EmptyState icon={TriangleAlert} title={TITLE} actions={actions}>
          Your work is intact, and can be saved. ({this.state.cause})
        </EmptyState>
      </div>
    );
  }
}
