import { type ReactNode, useMemo } from "react";
import { compareDesigns } from "../../src/analysis";
import type { PricedLink } from "../../src/network/result";
import { counted } from "../../src/text/words";
import { Facts } from "../base/ui";

interface LinkTallyProps {
  readonly first: readonly PricedLink[];
  readonly second: readonly PricedLink[];
  readonly names: readonly [string, string];
}

/** How many links two designs share, and how many each has alone. */
export function LinkTally({ first, second, names }: LinkTallyProps): ReactNode {
  const { shared, onlyFirst, onlySecond } = useMemo(
    () => compareDesigns(first, second),
    [first, second],
  );
  return (
    <Facts
      facts={[
        ["In both", counted(shared.length, "link")],
        [`Only in ${names[0]}`, counted(onlyFirst.length, "link")],
        [`Only in ${names[1]}`, counted(onlySecond.length, "link")],
      ]}
    />
  );
}
