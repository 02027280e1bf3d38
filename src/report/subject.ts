import { designTopology, type Topology } from "../analysis";
import type { Background } from "../network/model";
import type { Comparison, Solved } from "../network/project";
import { siteLabeller } from "../network/words";

export interface ReportRequest {
  readonly solved: Solved;
  /** Left out of the report unless it had the same links on offer at the same costs. */
  readonly comparison?: Comparison | null;
  readonly background?: Background | null;
  readonly date: Date;
}

/** What every section of a report is about. */
export interface Subject extends Solved {
  readonly design: Topology;
  readonly background: Background | null;
  readonly labelOf: (siteId: string) => string;
}

export function subjectOf({ solved, background = null }: ReportRequest): Subject {
  const { plan, result } = solved;
  const design = designTopology(plan, result.links, result.unavoidable);
  return { plan, result, design, background, labelOf: siteLabeller(design) };
}
