/** What each word in a column of statuses or tiers is taken for. */
import type { ReactNode } from "react";
import type { TableChoice, TableMapping } from "../../../../src/formats/tables/mapping";
import { LINK_STATUSES } from "../../../../src/network/model";
import { capitalised, counted } from "../../../../src/text/words";
import { type Option, SelectField } from "../../../base/ui";
import { correctTable } from "../../../state/import-store";

const UNKNOWN = "?";

const STATUSES: readonly Option<string>[] = [
  ...LINK_STATUSES.map((value) => ({ value, label: capitalised(value) })),
  { value: "", label: "No status" },
];

const PATHS: readonly Option<string>[] = [
  { value: "", label: "As many as k" },
  { value: "0", label: "Optional" },
  ...[1, 2, 3, 4, 5, 6].map((paths) => ({ value: String(paths), label: counted(paths, "path") })),
];

interface Props {
  readonly table: TableMapping;
  readonly choice: TableChoice;
}

export function WordMeanings({ table: { key, columns, values }, choice }: Props): ReactNode {
  const worded = values.filter(
    ({ word, meaning }) => meaning !== word.toLowerCase() || choice.meanings?.has(word),
  );
  if (worded.length === 0) return null;
  const { heading, field } = columns[worded[0].column];
  const options = field === "status" ? STATUSES : PATHS;

  return (
    <fieldset className="import-meanings">
      <legend className="field-hint">What the words under “{heading}” mean</legend>
      {worded.map(({ word, meaning }) => (
        <SelectField
          key={word}
          label={word}
          value={choice.meanings?.get(word) ?? meaning ?? UNKNOWN}
          options={meaning === null ? [{ value: UNKNOWN, label: "Choose…" }, ...options] : options}
          onChange={(to) =>
            to !== UNKNOWN &&
            correctTable(key, { ...choice, meanings: new Map(choice.meanings).set(word, to) })
          }
        />
      ))}
    </fieldset>
  );
}
