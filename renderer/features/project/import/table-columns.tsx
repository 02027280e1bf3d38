/** A table's first rows, under what each column is taken to mean. */
import type { ReactNode } from "react";
import {
  type Field,
  FIELD_LABELS,
  LINK_HEADINGS,
  SITE_HEADINGS,
} from "../../../../src/formats/tables/fields";
import type { TableChoice, TableKind, TableMapping } from "../../../../src/formats/tables/mapping";
import type { DecimalMark } from "../../../../src/text/numbers";
import { counted } from "../../../../src/text/words";
import { type Option, SelectField } from "../../../base/ui";
import { correctTable } from "../../../state/import-store";
import { WordMeanings } from "./word-meanings";

const KINDS: readonly Option<TableKind>[] = [
  { value: "sites", label: "Sites" },
  { value: "links", label: "Links" },
  { value: "matrix", label: "Cost matrix" },
  { value: "ignored", label: "Not read" },
];

const MARKS: readonly Option<DecimalMark | "detect">[] = [
  { value: "detect", label: "Detect decimals" },
  { value: ".", label: "1,234.5" },
  { value: ",", label: "1.234,5" },
];

const FIELDS: Partial<Record<TableKind, readonly Field[]>> = {
  sites: SITE_HEADINGS,
  links: LINK_HEADINGS,
};

const SAMPLE_ROWS = 3;
const MOST_COLUMNS = 200;

interface Props {
  readonly table: TableMapping;
  readonly choice: TableChoice | undefined;
}

export function TableColumns({ table, choice = {} }: Props): ReactNode {
  const { key, rowCount, sample } = table;
  const kind = choice.kind ?? table.kind;
  const columns = table.columns.slice(0, MOST_COLUMNS);
  const fields = choice.fields ?? table.columns.map(({ field }) => field);
  // Until a new kind has been read, the fields are still those of the old one.
  const offered = kind === table.kind ? FIELDS[kind] : undefined;

  /** A field is in one column only, so it leaves the one that had it. */
  function assign(column: number, field: Field | null): void {
    const others = fields.map((other) => (other === field ? null : other));
    correctTable(key, { ...choice, kind, fields: others.with(column, field) });
  }

  return (
    <section className="import-table" aria-label={key}>
      <header>
        <h3 className="truncate" title={key}>
          {key}
        </h3>
        <span className="muted small">{counted(rowCount, "row")}</span>
        <SelectField
          label="Decimal mark"
          hideLabel
          value={choice.decimalMark ?? "detect"}
          options={MARKS}
          onChange={(mark) =>
            correctTable(key, { ...choice, decimalMark: mark === "detect" ? undefined : mark })
          }
        />
        <SelectField
          label="The table lists"
          hideLabel
          value={kind}
          options={KINDS}
          onChange={(chosen) =>
            correctTable(key, { kind: chosen, decimalMark: choice.decimalMark })
          }
        />
      </header>
      {kind === "ignored" && (
        <p className="field-hint">
          To read this table, choose what it lists, and then what its columns mean.
        </p>
      )}
      <div className="import-sample" tabIndex={0} role="group" aria-label={`First rows of ${key}`}>
        <table>
          <thead>
            <tr>
              {columns.map(({ heading }, column) => (
                <th key={column} scope="col" data-read={!offered || fields[column] !== null}>
                  <div className="truncate">{heading || `Column ${column + 1}`}</div>
                  {offered && (
                    <SelectField<Field | "none">
                      label={`Meaning of ${heading || `column ${column + 1}`}`}
                      hideLabel
                      value={fields[column] ?? "none"}
                      options={[
                        { value: "none", label: "Not read" },
                        ...offered.map((value) => ({ value, label: FIELD_LABELS[value] })),
                      ]}
                      onChange={(field) => assign(column, field === "none" ? null : field)}
                    />
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sample.slice(0, SAMPLE_ROWS).map((cells, row) => (
              <tr key={row}>
                {columns.map((_, column) => (
                  <td
                    key={column}
                    className="truncate"
                    data-read={!offered || fields[column] !== null}
                  >
                    {cells[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {offered && <WordMeanings table={table} choice={choice} />}
    </section>
  );
}
