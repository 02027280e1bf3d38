import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { readFiles, type ReadOptions, type SourceFile } from "../../src/formats";
import { without } from "../../src/network/collections";
import { InputError } from "../../src/network/input-error";
import { LINK_STATUSES, type Network } from "../../src/network/model";

export const file = (name: string, content: string | Uint8Array): SourceFile => ({
  name,
  bytes: typeof content === "string" ? strToU8(content) : content,
});

type Input = string | SourceFile | SourceFile[];

/** A text alone is read as a CSV file. */
export async function read(input: Input, options?: ReadOptions) {
  const files = typeof input === "string" ? [file("net.csv", input)] : [input].flat();
  const imported = await readFiles(files, options);
  return { ...imported, ...imported.project.plan.network };
}

/** The lines of the InputError that reading must raise. */
export async function refusal(input: Input, options?: ReadOptions): Promise<string[]> {
  try {
    await read(input, options);
  } catch (error) {
    if (error instanceof InputError) return error.message.split("\n");
    throw error;
  }
  throw new Error("The input was read, and should have been refused.");
}

/** A cell is a text, a number, or its own XML from the attributes on. */
export type TestCell = string | number | { readonly xml: string };

export interface TestSheet {
  readonly rows: readonly (readonly TestCell[])[];
  readonly hidden?: boolean;
  readonly after?: string;
}

export const sheetXml = ({ rows, after = "" }: TestSheet): string => {
  const cellXml = (cell: TestCell): string => {
    if (typeof cell === "object") return `<c ${cell.xml}</c>`;
    if (typeof cell === "number") return `<c><v>${cell}</v></c>`;
    return cell === "" ? "<c/>" : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  };
  const body = rows.map((cells) => `<row>${cells.map(cellXml).join("")}</row>`).join("");
  return `<worksheet><sheetData>${body}</sheetData>${after}</worksheet>`;
};

/** A workbook made without our writer. Style 1 is a date, and style 2 pads a number to three digits. */
export function workbook(
  sheets: Record<string, TestSheet>,
  otherParts: Record<string, string | Uint8Array> = {},
): SourceFile {
  const entries = Object.entries(sheets);
  const each = (xml: (name: string, sheet: TestSheet, index: number) => string): string =>
    entries.map(([name, sheet], index) => xml(name, sheet, index)).join("");
  const parts = {
    "xl/workbook.xml": `<workbook><sheets>${each((name, { hidden }, index) => `<sheet name="${name}" state="${hidden ? "hidden" : "visible"}" r:id="r${index}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_name, _sheet, index) => `<Relationship Id="r${index}" Type="x/worksheet" Target="worksheets/${index}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      entries.map(([, sheet], index) => [`xl/worksheets/${index}.xml`, sheetXml(sheet)]),
    ),
    ...otherParts,
  };
  const packed = Object.entries(parts).map(
    ([name, part]) => [name, file(name, part).bytes] as const,
  );
  return file("net.xlsx", zipSync(Object.fromEntries(packed), { level: 1 }));
}

const AWKWARD = [
  ...["007", "7", "1E3", "NA", "null", "TRUE", "1,234", "2024-01-02", "-", "none", "A", "B"],
  ...["=1+1", "'=1+1", "+33", "-x", "@home", '="007"', "'", "__proto__", "constructor", "_x0041_"],
  ...[
    "<script>alert(1)</script>",
    "a&amp;b",
    "]]>",
    'say "hi"',
    "a,b",
    "a;b",
    "a|b",
    "a\\",
    "a\tb",
  ],
  ...[
    "two\nlines",
    "Zürich",
    "Łódź",
    "東京",
    "🛰",
    "source",
    "id",
    "Total",
    "# one",
    "sep=;",
    "---",
  ],
];

/** Never blank and never padded, since readers trim. */
export const awkwardName = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...AWKWARD) },
  fc.string({ unit: "grapheme", minLength: 1, maxLength: 6 }).map((text) => text.trim() || "x"),
);

const maybe = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const upTo = (most: number) =>
  fc.oneof(
    fc.nat(1000 * Math.min(most, 999)).map((thousandths) => thousandths / 1000),
    fc.double({ min: 0, max: most, noNaN: true }),
  );
const within = (most: number) => upTo(2 * most).map((value) => value - most);
const position = fc.record({ x: within(180), y: within(90) }, { noNullPrototype: true });
const distinctNames = (minLength: number, maxLength: number) =>
  fc.uniqueArray(awkwardName, { minLength, maxLength });

/** Every site has a position and a link, so that reading has nothing to estimate. */
export const arbitraryNetwork: fc.Arbitrary<Network> = distinctNames(2, 5).chain((ids) => {
  const site = (id: string) =>
    fc.record({
      id: fc.constant(id),
      name: maybe(awkwardName),
      position,
      estimated: maybe(fc.constant(true)),
      paths: maybe(fc.nat(20)),
      maxLinks: maybe(fc.nat(9)),
    });
  const link = (id: string, index: number) =>
    fc.record({
      id: fc.constant(id),
      source: fc.constant(ids[index % ids.length]),
      target: fc.constantFrom(...ids.filter((_, other) => other !== index % ids.length)),
      cost: maybe(upTo(1e12)),
      length: maybe(upTo(1e5)),
      status: maybe(fc.constantFrom(...LINK_STATUSES)),
      riskGroups: maybe(distinctNames(1, 2)),
      route: maybe(fc.array(position, { minLength: 1, maxLength: 2 })),
    });
  return fc
    .tuple(
      fc.constantFrom("geographic", "plane"),
      fc.tuple(...ids.map(site)),
      distinctNames(ids.length, 8).chain((linkIds) => fc.tuple(...linkIds.map(link))),
    )
    .map(([coordinates, sites, links]) => ({
      coordinates,
      sites: sites.map((one) => without(one)),
      links: links.map((one) => {
        const at = (id: string) => sites[ids.indexOf(id)].position;
        const route = one.route && [at(one.source), ...one.route, at(one.target)];
        return without({ ...one, route });
      }),
    }));
});

/** The bytes cut short, or with a few stretches dropped, repeated or overwritten. */
export function damaged(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const junk = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc
      .constantFrom('"', ",", ";", "\n", "\n\n", "-", "<", "1e999", "0")
      .map((text) => strToU8(text)),
    fc.nat(bytes.length).map((at) => bytes.subarray(at, at + 30)),
  );
  const wound = fc.tuple(fc.nat(bytes.length), fc.constantFrom(0, 1, 2, 20, bytes.length), junk);
  return fc
    .array(wound, { minLength: 1, maxLength: 3 })
    .map((wounds) =>
      wounds.reduce(
        (current: Uint8Array, [at, dropped, added]) =>
          Uint8Array.from([
            ...current.subarray(0, at),
            ...added,
            ...current.subarray(at + dropped),
          ]),
        bytes,
      ),
    );
}

/** FUZZ_RUNS makes the property tests a longer search. */
export const runs = (usual: number) => ({
  seed: 2024,
  numRuns: Number(process.env.FUZZ_RUNS ?? usual),
});
