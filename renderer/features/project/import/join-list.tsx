/** Where the files' lines were joined, and the sites that they only pass. */
import { type ReactNode, useMemo } from "react";
import { routeWords } from "../../../../src/analysis";
import type { Join } from "../../../../src/formats";
import type { NearMiss } from "../../../../src/ground/near-misses";
import type { Network, Position } from "../../../../src/network/model";
import { siteLabeller } from "../../../../src/network/words";
import { counted, formatNumber } from "../../../../src/text/words";
import { Button, ListButton } from "../../../base/ui";
import { splitInPreview } from "../../../state/import-store";
import { PagedList } from "../../../widgets/paged-list";

interface Props {
  readonly network: Network;
  readonly joins: readonly Join[];
  readonly nearMisses: readonly NearMiss[];
  readonly closeUp: CloseUp | null;
  readonly onCloseUp: (closeUp: CloseUp | null) => void;
}

/** A place that the preview's map closes in on. */
export interface CloseUp {
  readonly item: Join | NearMiss;
  readonly at: Position;
  /** What must be in sight around it, in km or in a plane's unit. */
  readonly radius: number;
}

const FIRST_PAGE = 8;

const DEEDS: Readonly<Record<Join["kind"], string>> = {
  split: "Line split here",
  gap: "Line’s end joined",
  junction: "Added where a line ends",
};

export function JoinList({ network, joins, nearMisses, closeUp, onCloseUp }: Props): ReactNode {
  const labelOf = useMemo(() => siteLabeller(network), [network]);
  const { linksOf } = useMemo(() => routeWords(network), [network]);
  if (joins.length + nearMisses.length === 0) return null;

  function toggle(item: CloseUp["item"], radius: number): void {
    const at = network.sites.find(({ id }) => id === item.site)?.position;
    onCloseUp(at && closeUp?.item !== item ? { item, at, radius } : null);
  }

  const gapText = (gap: number): string =>
    network.coordinates === "geographic" ? `${formatNumber(1000 * gap, 0)} m` : formatNumber(gap);

  return (
    <div className="import-joins">
      {joins.length > 0 && (
        <section>
          <h3>{counted(joins.length, "join")}</h3>
          <PagedList label="Joins" items={joins} firstPage={FIRST_PAGE}>
            {(join) => (
              <ListButton
                title={labelOf(join.site)}
                detail={`${DEEDS[join.kind]} (${join.place})`}
                trailing={join.kind !== "junction" && gapText(join.gap)}
                pressed={closeUp?.item === join}
                onClick={() => toggle(join, join.gap)}
              />
            )}
          </PagedList>
        </section>
      )}
      {nearMisses.length > 0 && (
        <section>
          <h3>Passed, but not joined</h3>
          <PagedList label="Sites that links pass" items={nearMisses} firstPage={FIRST_PAGE}>
            {(miss) => (
              <div className="list-offer">
                <ListButton
                  title={labelOf(miss.site)}
                  detail={`${formatNumber(miss.metres)} m from ${linksOf({ links: [miss.link] })}`}
                  pressed={closeUp?.item === miss}
                  onClick={() => toggle(miss, miss.metres / 1000)}
                />
                <Button
                  size="small"
                  aria-label={`Split ${linksOf({ links: [miss.link] })} at ${labelOf(miss.site)}`}
                  onClick={() => splitInPreview(miss)}
                >
                  Split
                </Button>
              </div>
            )}
          </PagedList>
        </section>
      )}
    </div>
  );
}
