/** The report of a solve: a page for whoever approves it, and then all that it rests on. */
import { sharedRoutes } from "../ground/shared-routes";
import type { Background } from "../network/model";
import type { Comparison, Solved } from "../network/project";
import { assumptionsSection, bullets, section } from "./blocks";
import { bound } from "./bound";
import { protectionCompared } from "./comparison";
import { criticalCutsSection, unavoidableFailures, weakPointsSection } from "./cuts";
import { downtime } from "./downtime";
import {
  detourFinding,
  sharedRoutesFinding,
  sharedRoutesMap,
  singlePointsFinding,
  unprotectedFindings,
} from "./findings";
import { existingLinks, linksToBuild } from "./links";
import { impossible, undecided } from "./no-design";
import { pageHtml } from "./page";
import { phases } from "./phases";
import { beforeAndAfter } from "./standing";
import { amongReached, designSubjectOf } from "./subject";
import { summary } from "./summary";
import { waterFinding } from "./terrain";

export interface ReportRequest {
  readonly solved: Solved;
  /** Left out of the report unless it had the same links on offer at the same costs. */
  readonly comparison?: Comparison | null;
  readonly background?: Background | null;
  readonly date: Date;
}

export async function reportHtml(request: ReportRequest): Promise<string> {
  const subject = designSubjectOf(request.solved, request.background);
  const { plan, result } = subject;
  const page = { kind: "Design report", plan, date: request.date } as const;
  const compared = await protectionCompared(subject, request.comparison);
  const assumptions = assumptionsSection(subject, result.warnings);
  if (result.cost === null) {
    const front = await (result.blocker ? impossible(subject, result.blocker) : undecided(subject));
    return pageHtml({ ...page, front, rest: [compared, assumptions] });
  }

  const { before, after } = beforeAndAfter(subject);
  const { routes } = sharedRoutes(subject.design);
  return pageHtml({
    ...page,
    front: await summary(subject, { before, after }, routes),
    needsApproval: true,
    rest: [
      await phases(subject),
      linksToBuild(subject),
      before && (await weakPointsSection(subject, before, "Weak points today", after)),
      section("What risk remains", [
        bullets([
          ...unprotectedFindings(subject),
          singlePointsFinding(subject, after),
          sharedRoutesFinding(subject, routes),
          detourFinding(subject, after),
          waterFinding(subject),
        ]),
        await sharedRoutesMap(subject, routes),
      ]),
      unavoidableFailures(subject),
      await criticalCutsSection(amongReached(subject)),
      downtime(subject, before ? [before, after] : [after]),
      compared,
      assumptions,
      bound(subject, result.cost),
      existingLinks(subject),
    ],
  });
}
