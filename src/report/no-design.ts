/** The first page where there is no design: none can exist, or none was found in time. */
import { failureCount, describeFailures } from "../analysis";
import { withJunctions } from "../network/junctions";
import { describePlanRequirement } from "../network/requirement";
import type { Blocker } from "../network/result";
import { formatCost } from "../network/words";
import { markup, type Markup } from "../picture/markup";
import { blockerOverlay, networkOverlay } from "../picture/overlays";
import { formatSeconds, listed } from "../text/words";
import { mapFigure, paragraph } from "./blocks";
import { withoutOpaqueIds } from "./names";
import type { DesignSubject, Subject } from "./subject";

export async function impossible(subject: Subject, blocker: Blocker): Promise<Markup> {
  const { plan } = subject;
  const overlay = blockerOverlay(plan.network, blocker);
  return markup`<p class="lead">On the links offered, there is no design that ${describePlanRequirement(plan)}.</p>
<p class="notice">${withoutOpaqueIds(blocker.message, subject.labelOf)}</p>
${await mapFigure(subject, overlay, bottleneckCaption(subject, blocker))}`;
}

function bottleneckCaption({ network, labelOf }: Subject, blocker: Blocker): string {
  if (blocker.overlong)
    return `The path that is too long: ${blocker.overlong[0].between.map(labelOf).join(" to ")}.`;
  const sites = listed(blocker.cutOff.map(labelOf));
  if (!blocker.between) return `The sites whose port limits are the cause: ${sites}.`;
  if (failureCount(blocker) === 0) return `No candidate reaches ${sites} from the other sites.`;
  const failures = describeFailures(
    { ...withJunctions(network, blocker.links), links: blocker.links },
    blocker,
  );
  return `The bottleneck: losing ${failures} cuts off ${sites}.`;
}

export async function undecided(subject: DesignSubject): Promise<Markup> {
  const { plan, result } = subject;
  return markup`<p class="lead">The search was stopped before it found a design that ${describePlanRequirement(plan)}.</p>
${paragraph(
  `It ran for ${formatSeconds(result.stats.seconds)}, and has not shown whether one exists.`,
  result.lowerBound > 0 &&
    `If one does, it costs at least ${formatCost(result.lowerBound, plan.costs)}.`,
  "Solve again with more time.",
)}
${await mapFigure(subject, networkOverlay(plan.network), "The network as it was given.")}`;
}
