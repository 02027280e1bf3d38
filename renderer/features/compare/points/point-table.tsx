import { BookmarkPlus } from "lucide-react";
import { type ReactNode, useId } from "react";
import type { Solved } from "../../../../src/network/project";
import { IconButton } from "../../../base/ui";
import { keepScenario } from "../scenarios/actions";

export interface PointRow {
  /** Its place along the chart, by which it is chosen. */
  readonly at: number;
  readonly name: string;
  readonly cells: readonly string[];
  readonly solved: Solved;
  readonly scenarioName: string;
}

interface PointTableProps {
  readonly label: string;
  /** For the names, and then for each of the cells. */
  readonly headings: readonly string[];
  readonly rows: readonly PointRow[];
  readonly chosen: number | undefined;
  readonly onChoose: (at: number) => void;
}

/** The points of a chart in figures. One is chosen, and any can be kept as a scenario. */
export function PointTable({
  label,
  headings,
  rows,
  chosen,
  onChoose,
}: PointTableProps): ReactNode {
  const group = useId();
  return (
    <table className="data-table comparison-table" aria-label={label}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>
        {rows.map(({ at, name, cells, solved, scenarioName }) => (
          <tr key={at} onClick={() => onChoose(at)}>
            <th scope="row">
              <label className="checkbox small">
                <input
                  type="radio"
                  name={group}
                  checked={at === chosen}
                  onChange={() => onChoose(at)}
                />
                {name}
              </label>
            </th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
            <td>
              <IconButton
                size="small"
                icon={BookmarkPlus}
                label={`Keep as scenario: ${name}`}
                disabled={solved.result.cost === null}
                onClick={() => void keepScenario(solved, scenarioName)}
              />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
