/** A table of path limits for chosen pairs: `source`, `target` and any of the limits. It lists no link. */
import type { InputProblem } from "../../network/input-error";
import type { PathLimit } from "../../network/model";
import { countsHops, PAIR_LIMITS, readPathLength } from "../../network/path-limits";
import type { DecimalMark } from "../../text/numbers";
import { readNumber } from "../../text/typed";
import { quoted } from "../../text/words";
import type { DraftPairLimit } from "../draft";
import { linkFieldOf } from "./fields";
import { placeOf, textAt, type Row, type Sheet } from "./sheet";

const ROWS_ABOVE_HEADER = 10;

/** "Max path (ms)" is `maxPath`, with a unit for its bare numbers. */
function limitColumn(heading: string): { name: keyof PathLimit; unit: string } | undefined {
  const [, words, unit = ""] =
    /^(max[a-z]+?)(ms|km)?$/.exec(heading.toLowerCase().replace(/[^a-z]/g, "")) ?? [];
  const name = PAIR_LIMITS.find((each) => each.toLowerCase() === words);
  return name && { name, unit };
}

const headingsOf = (row: Row): string[] => Array.from(row.cells, (_, at) => textAt(row, at));

const headerOf = ({ rows }: Sheet): Row | undefined =>
  rows.slice(0, ROWS_ABOVE_HEADER).find((row) => {
    const headings = headingsOf(row);
    return (
      headings.some(limitColumn) && headings.some((heading) => linkFieldOf(heading) === "source")
    );
  });

export const isLimitSheet = (sheet: Sheet): boolean =>
  !sheet.hidden && headerOf(sheet) !== undefined;

export function limitRows(
  sheet: Sheet,
  decimalMark?: DecimalMark,
): { pairLimits: DraftPairLimit[]; problems: InputProblem[]; warnings: string[] } {
  const header = headerOf(sheet) ?? sheet.rows[0];
  const headings = headingsOf(header);
  const fields = headings.map((heading) =>
    limitColumn(heading) ? undefined : linkFieldOf(heading),
  );
  const problems: InputProblem[] = [];
  const pairLimits = sheet.rows.slice(sheet.rows.indexOf(header) + 1).map((row): DraftPairLimit => {
    const place = placeOf(sheet, row);
    const limits: { -readonly [Name in keyof PathLimit]: number } = {};
    if (sheet.delimiter && textAt(row, headings.length) !== "") {
      problems.push({
        place,
        message:
          "there are more cells than the header has. Put quotes around a number with a comma in it.",
      });
    }
    headings.forEach((heading, at) => {
      const [column, text] = [limitColumn(heading), textAt(row, at)];
      if (!column || text === "") return;
      const mark =
        typeof row.cells[at] === "number"
          ? "."
          : (decimalMark ?? (sheet.delimiter === "," && !text.includes(",") ? "." : undefined));
      const reading = countsHops(column.name)
        ? readNumber(text, { min: 1, integer: true })
        : readPathLength(/\d$/.test(text) ? text + column.unit : text, mark);
      if ("value" in reading) limits[column.name] = reading.value;
      else problems.push({ place, message: `${heading} is ${quoted(text)}. ${reading.problem}` });
    });
    const [source, target] = (["source", "target"] as const).map((end) =>
      textAt(row, fields.indexOf(end)),
    );
    return { place, source, target, limits };
  });
  const unused = headings.filter(
    (_, at) => fields[at] && fields[at] !== "source" && fields[at] !== "target",
  );
  const warnings =
    unused.length > 0
      ? [`A table of path limits lists no link, so ${unused.map(quoted).join(", ")} is not read.`]
      : [];
  return { pairLimits, problems, warnings };
}
