/** Leaving a link out would make more failures unavoidable, and those are not the ones that the plan accepts. */
import { designTopology, blockerMessage, unavoidableIn, verdictOf } from "../analysis";
import { everyGenerated } from "../network/candidates";
import { without } from "../network/collections";
import { isJunctionId } from "../network/junctions";
import { priceLinks } from "../network/pricing";
import type { Blocker } from "../network/result";
import { withLinkForced } from "./forced-link";
import type { PosedProblem } from "./posed-problem";

/** Null unless a link is forced out without which some avoidable failure cannot be survived. */
export function blockerWithoutLink(posed: PosedProblem): Blocker | null {
  const { plan, force, ground } = posed;
  if (!plan.acceptUnavoidable || !force || force.built) return null;
  const offer = without(ground?.plan ?? plan, "pathLimits");
  const links = [...priceLinks(withLinkForced(offer, force)), ...everyGenerated(offer)].filter(
    ({ id, status }) => status !== "forbidden" && id !== force.link.id,
  );
  const { breach } = verdictOf(designTopology(offer, links, unavoidableIn(offer, links) ?? []));
  if (!breach) return null;
  const { between, failedSites, failedLinks, failedGroups, cutOff } = breach;
  const failedJunctions = failedSites.filter(isJunctionId);
  const named = links.filter(
    ({ id, source, target }) =>
      failedLinks.includes(id) ||
      failedJunctions.includes(source) ||
      failedJunctions.includes(target),
  );
  const bottleneck = {
    between,
    failedSites,
    failedLinks,
    failedGroups,
    highestK: null,
    cutOff,
    links: named,
  };
  return { message: blockerMessage(plan, bottleneck), ...bottleneck };
}
