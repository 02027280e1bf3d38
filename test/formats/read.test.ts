import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import {
  previewFiles,
  templateWorkbook,
  writeAs,
  writerFor,
  type SourceFile,
} from "../../src/formats";
import { LIMITS } from "../../src/network/limits";
import { networkProblems } from "../../src/network/validate";
import { damaged, file, read, refusal, runs, workbook } from "./support";
import { withDeclaredSize } from "./zips";

const LINKS = "from,to,cost\na,b,1\nb,c,2";
const saved = async (name: string) =>
  file(
    name,
    (await writeAs(writerFor("a.menger"), { project: (await read(LINKS)).project })).bytes,
  );

describe("the format", () => {
  it("is told by content before the extension", async () => {
    expect((await read(file("net.xlsx", LINKS))).format).toBe("csv");
    expect((await read(file("net.csv", await templateWorkbook()))).format).toBe("xlsx");
    expect((await read(await saved("net.csv"))).format).toBe("menger");
  });

  it.each([
    ["old.xls", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /Save it as .xlsx/],
    ["files.zip", zipSync({ "a.csv": Uint8Array.of(1) }), /Unpack it/],
    ["letter.doc", "Dear all", /its format is not one of .*CSV/],
    ["net.xlsx", "Dear all", /^net.xlsx: /],
  ])("of %s is refused with a way out", async (name, content, message) => {
    expect(await refusal(file(name, content))).toEqual([expect.stringMatching(message)]);
  });
});

it("applies a price list to a project that comes with it", async () => {
  const { links } = await read([file("new.csv", "from,to,cost\nb,a,9"), await saved("net.menger")]);
  expect(links.map((link) => link.cost)).toEqual([9, 2]);
});

describe("limits", () => {
  const lines = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join("\n");
  const spaces = workbook({ Links: { rows: [] } }, { "xl/worksheets/0.xml": " ".repeat(100_000) });
  const entities =
    '<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><sst><si><t>&b;</t></si></sst>';

  it("allow exactly 5,000 sites", async () => {
    expect((await read(`id,x,y\n${lines(5000, (index) => `s${index},0,0`)}`)).sites).toHaveLength(
      5000,
    );
  });

  it.each<[string, () => string | SourceFile, RegExp]>([
    ["a large file", () => file("a.csv", new Uint8Array(LIMITS.fileBytes + 1)), /limit of 64 MB/],
    [
      "one site too many",
      () => `id,x,y\n${lines(5001, (index) => `s${index},0,0`)}`,
      /sites than the limit of 5,000/,
    ],
    [
      "links with too many ends",
      () => `from,to\n${lines(2501, (index) => `a${index},b${index}`)}`,
      /sites than the limit/,
    ],
    [
      "one link too many",
      () => `from,to\n${"a,b\n".repeat(LIMITS.links + 1)}`,
      /links than the limit of 1,000,000/,
    ],
    [
      "a matrix of too many links",
      () =>
        `id${lines(1501, String).replaceAll("\n", ",")}\n${lines(1500, (index) => `${index + 1}${",5".repeat(1500)}`)}`,
      /links than the limit/,
    ],
    [
      "a deeply nested project",
      () => `{"format":"menger","network":${"[".repeat(200)}`,
      /limit of 100 levels/,
    ],
    ["an endless line", () => `from,to${",".repeat(20_000)}`, /limit of 16,384 columns/],
    [
      "a zip that declares too much",
      () =>
        withDeclaredSize(
          workbook(
            { A: { rows: [] } },
            {
              "xl/worksheets/0.xml": new Uint8Array(300_000).map(
                (_, at) => (Math.imul(at, at) * at) >>> 11,
              ),
            },
          ),
          "xl/worksheets/0.xml",
          LIMITS.unpackedBytes + 1,
        ),
      /limit is 256 MB/,
    ],
    [
      "a zip that unpacks past what it declares",
      () => withDeclaredSize(spaces, "xl/worksheets/0.xml", 10),
      /more than it declares/,
    ],
    [
      "XML entities",
      () => workbook({ A: { rows: [] } }, { "xl/sharedStrings.xml": entities }),
      /entities/,
    ],
    [
      "deep nesting",
      () => workbook({ A: { rows: [], after: "<a>".repeat(200) } }),
      /limit of 100 levels/,
    ],
  ])("refuse %s", async (_, input, message) => {
    expect(await refusal(input())).toEqual([expect.stringMatching(message)]);
  });
});

describe("damaged input is read or refused, and never a crash", async () => {
  const check = async (source: SourceFile) => {
    const { imported, problems } = await previewFiles([source]);
    if (imported) expect([...networkProblems(imported.project.plan.network)]).toEqual([]);
    else expect(problems[0].place).toContain(source.name);
  };
  const template = await templateWorkbook();

  it.each([
    file(
      "both.csv",
      'T\nid;name;lat;lon;paths\n1;"A;b";48°51\'N;2,5;2\n2;B;;;\n\nid;from;to;cost;status;srlg;wkt\nx;1;B;1.200 €;existing;a|b;LINESTRING (0 0, 1 1)\nTotal;;;1.200',
    ),
    file("matrix.csv", ",A,B,C\nA,,1.234,2\nB,1.234,,\nC,2,,\n"),
    file("beside.tsv", "id\tx\ty\t\tfrom\tto\tkm\nA\t0\t0\t\tA\tB\t1,5\nB\t1\t1\t\t\t\t\n"),
    file("book.xlsx", template),
    await saved("net.menger"),
  ])("in $name", ({ name, bytes }) =>
    fc.assert(
      fc.asyncProperty(damaged(bytes), (broken) => check(file(name, broken))),
      runs(100),
    ),
  );

  it("in a part of a workbook", () => {
    const parts = unzipSync(template);
    const brokenPart = fc
      .constantFrom(...Object.keys(parts).filter((name) => name.startsWith("xl/")))
      .chain((name) => damaged(parts[name]).map((bytes) => ({ [name]: bytes })));
    return fc.assert(
      fc.asyncProperty(brokenPart, (part) =>
        check(file("book.xlsx", zipSync({ ...parts, ...part }, { level: 0 }))),
      ),
      runs(60),
    );
  });
});
