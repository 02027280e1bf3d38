import type { ReactNode } from "react";
import { costText, premiumText } from "../../../src/analysis";
import type { ComparisonRow } from "../../../src/network/result";
import "./compare.css";

interface ComparisonTableProps {
  readonly rows: readonly ComparisonRow[];
  readonly chosenK: number;
  readonly onChoose: (k: number) => void;
}

export function ComparisonTable({ rows, chosenK, onChoose }: ComparisonTableProps): ReactNode {
  const isAnyOpen = rows.some(({ edge, node }) => [edge.status, node.status].includes("feasible"));
  return (
    <>
      <table className="data-table comparison-table" aria-label="Costs of link and site protection">
        <thead>
          <tr>
            <th scope="col">k</th>
            <th scope="col">
              Links <small>kECSP</small>
            </th>
            <th scope="col">
              Sites too <small>kNCSP</small>
            </th>
            <th scope="col">Premium</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.k} onClick={() => onChoose(row.k)}>
              <th scope="row">
                {rows.length === 1 ? (
                  row.k
                ) : (
                  <label className="checkbox">
                    <input
                      type="radio"
                      name="compared-k"
                      aria-label={`Show k = ${row.k}`}
                      checked={row.k === chosenK}
                      onChange={() => onChoose(row.k)}
                    />
                    {row.k}
                  </label>
                )}
              </th>
              <td>{costText(row.edge)}</td>
              <td>{costText(row.node)}</td>
              <td>
                <strong>{premiumText(row)}</strong>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {isAnyOpen && (
        <p className="field-hint">
          ≤ marks the best design found, not proven optimal, and ≈ a premium that rests on one.
        </p>
      )}
    </>
  );
}
