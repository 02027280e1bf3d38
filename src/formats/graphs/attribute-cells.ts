/** Lays records out as a table, so that attributes mean what columns do, and numbers read alike. */
import { groupBy } from "../../network/collections";
import { LINK_AMOUNTS, SITE_AMOUNTS } from "../../network/fields";
import { parseDecimal } from "../../text/numbers";
import { asText } from "../syntax/json";
import { Cells } from "../tables/cells";
import type { Fields } from "../tables/columns";
import type { Field } from "../tables/fields";
import type { Table } from "../tables/find-tables";
import type { Cell, Row } from "../tables/sheet";
import { isPlaceholder } from "../text/words";
import type { AttributeRecord, Notes } from "./records";

const NUMERIC = new Set<Field>([...SITE_AMOUNTS, ...LINK_AMOUNTS, "x", "y"]);
/** Only these may be lists or objects. A list of "ports" is no port limit. */
const STRUCTURED = new Set<Field | null>(["riskGroups", "route"]);
/** GIS tools add these by themselves, in whatever unit the layer has, degrees included. */
const GIS_MEASURE = /^(?:shape|st)[_. ]/i;

export class AttributeCells extends Cells {
  /** Every attribute that some record has, spelled as it first came. */
  readonly names: readonly string[];
  private readonly spellings: ReadonlyMap<Field, readonly string[]>;

  constructor(
    private readonly records: readonly AttributeRecord[],
    fieldsOf: (headings: readonly string[]) => Fields,
    { warnings, problems, choices }: Notes,
  ) {
    const attributes = attributesIn(records, fieldsOf);
    const names = attributes.map(([name]) => name);
    const spellings = new Map(
      fieldsOf(names).flatMap((field, at) => (field ? [[field, attributes[at]]] : [])),
    );
    const table = tableOf(records, spellings);
    super(table, { tables: [table], warnings, problems, skipped: [] }, choices.decimalMark);
    this.names = names;
    this.spellings = spellings;
  }

  override place(row: Row): string {
    return this.records[row.number].place;
  }

  /** The value as the file has it, which may be a list or an object. */
  raw(row: Row, field: Field): unknown {
    return valueOf(this.records[row.number], this.spellings.get(field) ?? []);
  }
}

const isPlain = (value: unknown): boolean =>
  typeof value === "boolean" || asText(value) !== undefined;

/** The spellings of each attribute that has a value anywhere: "Cost" and "cost" are one. */
function attributesIn(
  records: readonly AttributeRecord[],
  fieldsOf: (headings: readonly string[]) => Fields,
): string[][] {
  const plain = new Set<string>();
  const structured = new Set<string>();
  for (const { attributes } of records) {
    for (const name in attributes) {
      const value = attributes[name];
      if (isPlain(value)) plain.add(name);
      else if (typeof value === "object" && value !== null) structured.add(name);
    }
  }
  const wanted = [...structured].filter(
    (name) => !plain.has(name) && STRUCTURED.has(fieldsOf([name])[0]),
  );
  const names = [...plain, ...wanted].filter((name) => !GIS_MEASURE.test(name));
  return [...groupBy(names, (name) => name.trim().toLowerCase()).values()];
}

function valueOf({ attributes }: AttributeRecord, spellings: readonly string[]): unknown {
  for (const name of spellings) {
    const value = attributes[name];
    if (value !== undefined && value !== null && value !== "") return value;
  }
  return undefined;
}

function tableOf(
  records: readonly AttributeRecord[],
  spellings: ReadonlyMap<Field, readonly string[]>,
): Table {
  const columns = [...spellings].map(([field, names]) => {
    const cells = records.map((record) => toCell(valueOf(record, names), field));
    return NUMERIC.has(field) ? asProgramsWrite(cells) : cells;
  });
  const headings = [...spellings.values()].map(([name]) => name);
  const rows = records.map((_, number) => ({
    number,
    cells: columns.map((cells) => cells[number]),
    afterEmptyRow: false,
  }));
  const header = { number: 0, cells: headings, afterEmptyRow: false };
  return { sheet: { rows }, kind: "links", header, headings, fields: [...spellings.keys()], rows };
}

function toCell(value: unknown, field: Field): Cell {
  if (value === undefined) return "";
  if (typeof value === "number") return value;
  if (typeof value === "string") return value.trim();
  return typeof value === "object" && STRUCTURED.has(field) ? "" : JSON.stringify(value);
}

/** XML and GML hold numbers as text. Unless a person has typed some, 1.234 is not ambiguous there. */
function asProgramsWrite(cells: readonly Cell[]): readonly Cell[] {
  const numbers = cells.map((cell) =>
    typeof cell === "number" ? cell : isPlaceholder(cell) ? cell : parseDecimal(cell),
  );
  return numbers.every((cell) => cell !== undefined) ? numbers : cells;
}
