import type { ReactNode } from "react";
import { version } from "../../../package.json";
import { Callout, Dialog } from "../../base/ui";
import type { DialogContentProps } from "../../base/ui/dialog-store";

export function ScopeNote(): ReactNode {
  return <Callout>Menger designs for connectivity. Traffic and capacity are not modelled.</Callout>;
}

export function About({ onClose }: DialogContentProps): ReactNode {
  return (
    <Dialog
      size="small"
      title="About Menger"
      description={`Version ${version}, under the MIT licence`}
      onClose={onClose}
    >
      <p>
        Menger finds the cheapest set of links that keeps your sites connected through failures, and
        proves that none is cheaper. It works offline, and your data stays on this computer.
      </p>
      <ScopeNote />
      <p className="muted small">
        Linear programs are solved by HiGHS. The network is drawn by Cytoscape.js, on a world map
        from Natural Earth. Towns are from GeoNames, under the Creative Commons Attribution 4.0
        licence.
      </p>
    </Dialog>
  );
}
