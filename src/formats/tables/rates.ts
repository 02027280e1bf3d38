/** A table of prices for corridors, headed by an attribute of their lines and `rate`. */
import { attributeValues } from "../../ground/corridor-lines";
import { InputError, type InputProblem } from "../../network/input-error";
import { LIMITS } from "../../network/limits";
import type { CorridorLayer, Rates } from "../../network/model";
import type { DecimalMark } from "../../text/numbers";
import { readNumber } from "../../text/typed";
import { listed, quoted } from "../../text/words";
import { folded } from "../assembly/site-finder";
import type { Source } from "../source";
import { inFile, WHOLE_FILE } from "../syntax/in-file";
import { unzip } from "../unzip";
import { openWorkbook } from "../workbook/package";
import { readWorksheet } from "../workbook/worksheet";
import { xlsxReader } from "../workbook/xlsx";
import { dialectOf, readDelimited } from "./delimited";
import { placeOf, type Sheet, textAt } from "./sheet";

const RATE_HEADING = /^rate\b/i;

function firstSheet(source: Source): Sheet {
  if (!xlsxReader.recognises(source))
    return readDelimited(source.text, dialectOf(source.text.trimStart()).delimiter);
  const { sheets, lookups } = openWorkbook(unzip(source, (name) => /\.(?:xml|rels)$/i.test(name)));
  const { name = "", xml } = sheets.find(({ hidden }) => !hidden) ?? {};
  return { name, rows: xml ? readWorksheet(name, xml(), lookups) : [] };
}

export const readRates = (source: Source, mark?: DecimalMark): Rates =>
  inFile(source.name, () => ratesIn(firstSheet(source), mark));

function ratesIn(sheet: Sheet, mark?: DecimalMark): Rates {
  const start = sheet.rows.findIndex(
    ({ cells }) => cells.length > 1 && cells.some((cell) => RATE_HEADING.test(String(cell))),
  );
  const headings = Array.from(sheet.rows[start]?.cells ?? [], (cell) => String(cell ?? ""));
  const rateAt = headings.findIndex((heading) => RATE_HEADING.test(heading));
  const valueAt = headings.findIndex((heading, at) => heading !== "" && at !== rateAt);
  if (valueAt < 0) {
    throw InputError.at(
      WHOLE_FILE,
      'its columns must be headed by an attribute of the lines and "rate", such as highway,rate.',
    );
  }
  const problems: InputProblem[] = [];
  const prices = new Map<string, Rates["prices"][number]>();
  for (const row of sheet.rows.slice(start + 1)) {
    const [value, text] = [textAt(row, valueAt), textAt(row, rateAt)];
    const refuse = (message: string): void =>
      void problems.push({ place: placeOf(sheet, row), message });
    const hasPoint = typeof row.cells[rateAt] === "number" || sheet.delimiter === ",";
    const rule = {
      min: 0,
      max: LIMITS.cost,
      money: true,
      mark: mark ?? (hasPoint ? "." : undefined),
    };
    const reading = /^forbidden$/i.test(text)
      ? { value: "forbidden" as const }
      : readNumber(text, rule);
    if (text === "") continue;
    if (sheet.delimiter && textAt(row, headings.length) !== "")
      refuse(
        "there are more cells than the header has. Put quotes around a number with a comma in it.",
      );
    else if ("problem" in reading)
      refuse(`the rate is ${quoted(text)}. ${reading.problem} Or write forbidden.`);
    else if (value === "") refuse(`the rate is for no ${headings[valueAt]}. Fill that in.`);
    else if ((prices.get(folded(value))?.rate ?? reading.value) !== reading.value)
      refuse(`${quoted(value)} has another rate above. Keep one.`);
    else prices.set(folded(value), { value, rate: reading.value });
  }
  if (problems.length > 0) throw new InputError(problems);
  return { attribute: headings[valueAt], prices: [...prices.values()] };
}

/** In the spelling of the layers. `place` is for messages. */
export function fittedRates(
  { attribute, prices }: Rates,
  layers: readonly CorridorLayer[],
  place: string,
): { rates: Rates; warnings: string[] } {
  const known = attributeValues(layers);
  const name = known.has(attribute)
    ? attribute
    : [...known.keys()].find((own) => folded(own) === folded(attribute));
  if (name === undefined) {
    const offered =
      known.size > 0
        ? `Use one of ${listed([...known.keys()].map(quoted), 12)}.`
        : "They have none to price by.";
    throw InputError.at(place, `the corridors have no attribute ${quoted(attribute)}. ${offered}`);
  }
  const values = [...(known.get(name)?.keys() ?? [])];
  const spellings = prices.map(({ value }) =>
    values.filter((own) => folded(own) === folded(value)),
  );
  const unused = prices.filter((_, at) => spellings[at].length === 0);
  return {
    rates: {
      attribute: name,
      prices: [
        ...prices.flatMap(({ rate }, at) => spellings[at].map((value) => ({ value, rate }))),
        ...unused,
      ],
    },
    warnings:
      unused.length > 0
        ? [
            `No corridor has the ${name} ${listed(unused.map(({ value }) => quoted(value)))}, so that rate is not used.`,
          ]
        : [],
  };
}
