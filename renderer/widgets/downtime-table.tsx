import { type ReactNode, useMemo } from "react";
import { designTopology, hasDowntimes, outageAssumptions, type Topology } from "../../src/analysis";
import type { Solved } from "../../src/network/project";
import { hubsOf } from "../../src/network/requirement";
import { AnalysisView } from "./analysis/analysis-view";
import { useAnalysis } from "./analysis/use-analysis";

interface DowntimeTableProps {
  /** Row after row. The list keeps its identity for as long as the results do. */
  readonly results: readonly Solved[];
  readonly columns: readonly string[];
  readonly rows: readonly string[];
}

function designOf({ plan, result: { cost, links, k, connectivity } }: Solved): Topology | null {
  const design = designTopology({ ...plan, requirement: { k, connectivity } }, links);
  return cost !== null && hasDowntimes(design) ? design : null;
}

/** The worst site's downtime in each of several designs. Nothing, until there is a rate to go by. */
export function DowntimeTable(props: DowntimeTableProps): ReactNode {
  const designs = useMemo(() => props.results.map(designOf), [props.results]);
  const first = designs.find((design) => design !== null);
  return first && <Figures {...props} {...{ designs, first }} />;
}

function Figures({
  designs,
  first,
  columns,
  rows,
}: DowntimeTableProps & { designs: (Topology | null)[]; first: Topology }): ReactNode {
  const analysis = useAnalysis("worstDowntimes", designs);
  const goal = hubsOf(first).length > 0 ? "the hubs" : "the site in the middle";
  return (
    <AnalysisView analysis={analysis} doing="Working out the downtime">
      {(texts) => (
        <>
          <table className="data-table" aria-label="Downtime a year">
            <thead>
              <tr>
                <th scope="col">Down a year</th>
                {columns.map((column) => (
                  <th key={column} scope="col">
                    {column}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((label, row) => (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  {columns.map((column, at) => (
                    <td key={column}>{texts[row * columns.length + at] ?? "–"}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
          <p className="field-hint">
            For the worst site, to {goal}. {outageAssumptions(first)}
          </p>
        </>
      )}
    </AnalysisView>
  );
}
