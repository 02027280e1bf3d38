import { LocateFixed } from "lucide-react";
import type { ReactNode } from "react";
import { describeFailures } from "../../src/analysis";
import type { Unavoidable } from "../../src/network/result";
import { cutOverlay } from "../../src/picture/overlays";
import { counted, listed } from "../../src/text/words";
import { Callout, ListButton } from "../base/ui";
import type { InView } from "./cut-list";
import { useLabelOf } from "./labels";
import { PagedList } from "./paged-list";

const FIRST_PAGE = 3;

/** What a design does not survive because none could. */
export function UnavoidableList({ topology, spotlight }: InView): ReactNode {
  const labelOf = useLabelOf();
  const { unavoidable = [], links } = topology;
  if (unavoidable.length === 0) return null;
  function show(item: Unavoidable): void {
    const cutOff = item.cutOff.flat();
    spotlight.toggle({ item, overlay: cutOverlay(links, { ...item, cutOff }) }, [
      ...cutOff,
      ...item.failedSites,
    ]);
  }
  return (
    <>
      <Callout tone="warning" title={`${counted(unavoidable.length, "failure")} cannot be avoided`}>
        Even with every candidate built, each of these cuts off a site that needs two paths.
      </Callout>
      <PagedList label="Failures that cannot be avoided" items={unavoidable} firstPage={FIRST_PAGE}>
        {(item) => (
          <ListButton
            title={`Cuts off ${listed(item.cutOff.flat().map(labelOf), 3)}`}
            detail={`Without ${describeFailures(topology, item)}`}
            trailing={<LocateFixed aria-hidden />}
            pressed={spotlight.item === item}
            onClick={() => show(item)}
          />
        )}
      </PagedList>
    </>
  );
}
