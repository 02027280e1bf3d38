import type { ReactNode } from "react";

export const LongerPathsHint = (): ReactNode => (
  <p className="field-hint">
    The network is too large to try every path. The longest may be longer.
  </p>
);
