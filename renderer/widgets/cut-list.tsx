import { ChevronLeft, ChevronRight, LocateFixed } from "lucide-react";
import type { ReactNode } from "react";
import {
  type CriticalCuts,
  type Cut,
  type CutGroup,
  describeFailures,
  failureCount,
  type Topology,
} from "../../src/analysis";
import { endsOf } from "../../src/network/site-indices";
import { cutOverlay } from "../../src/picture/overlays";
import { counted, formatNumber, listed } from "../../src/text/words";
import { IconButton, ListButton } from "../base/ui";
import { useLabelOf } from "./labels";
import { PagedList } from "./paged-list";
import type { Spot, Spotlight } from "./spotlight";
import "./widgets.css";

export interface InView {
  readonly topology: Topology;
  readonly spotlight: Spotlight;
}

interface CutListProps extends InView {
  readonly label: string;
  readonly cuts: CriticalCuts;
  readonly firstPage?: number;
}

const NAMED_IN_TITLE = 2;
const NAMED_IN_CARD = 10;

export const cutSpot = ({ links }: Topology, cut: Cut): Spot => ({
  item: cut,
  overlay: cutOverlay(links, cut),
});

export function CutList({ label, cuts, firstPage, ...view }: CutListProps): ReactNode {
  return (
    <>
      <PagedList label={label} items={cuts.groups} firstPage={firstPage}>
        {(group) => <Group group={group} {...view} />}
      </PagedList>
      {!cuts.complete && (
        <p className="field-hint">
          The network is too large to search through. There may be more, and worse ones.
        </p>
      )}
    </>
  );
}

function Group({ group, topology, spotlight }: InView & { group: CutGroup }): ReactNode {
  const labelOf = useLabelOf();
  const { cuts, count } = group;
  const litIndex = cuts.findIndex((cut) => cut === spotlight.item);
  const cut = cuts[Math.max(0, litIndex)];

  function show(chosen: Cut): void {
    const failed = topology.links.filter(({ id }) => chosen.failedLinks.includes(id));
    spotlight.toggle(cutSpot(topology, chosen), [
      ...chosen.cutOff,
      ...chosen.failedSites,
      ...endsOf(failed),
    ]);
  }

  const step = (by: number): void => show(cuts[(litIndex + by + cuts.length) % cuts.length]);
  const { cutOff } = cut;
  return (
    <>
      <ListButton
        title={`Cuts off ${cutOff.length > NAMED_IN_TITLE ? counted(cutOff.length, "site") : listed(cutOff.map(labelOf))}`}
        detail={
          failureCount(cut) > 0 ? `Without ${describeFailures(topology, cut)}` : "With nothing down"
        }
        trailing={count > 1 ? `+${formatNumber(count - 1)} like it` : <LocateFixed aria-hidden />}
        pressed={litIndex >= 0}
        onClick={() => show(cut)}
      />
      {litIndex >= 0 && (cutOff.length > NAMED_IN_TITLE || cuts.length > 1) && (
        <div className="card">
          {cutOff.length > NAMED_IN_TITLE && (
            <p className="small">
              {listed(cutOff.map(labelOf), NAMED_IN_CARD)}
              {cut.pieces > 2 && `. It leaves ${cut.pieces} pieces.`}
            </p>
          )}
          {cuts.length > 1 && (
            <div className="cut-stepper">
              <span className="muted small numeric">
                {litIndex + 1} of{" "}
                {count > cuts.length && `the worst ${formatNumber(cuts.length)} of `}
                {formatNumber(count)} along the same lines
              </span>
              <IconButton
                size="small"
                icon={ChevronLeft}
                label="Previous cut"
                onClick={() => step(-1)}
              />
              <IconButton
                size="small"
                icon={ChevronRight}
                label="Next cut"
                onClick={() => step(1)}
              />
            </div>
          )}
        </div>
      )}
    </>
  );
}
