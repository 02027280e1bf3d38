import { type ReactNode, useId, useMemo, useState } from "react";
import { wordsOf } from "../../src/formats/text/words";
import { TextField } from "../base/ui";

export interface Choice {
  readonly id: string;
  readonly label: string;
  /** What else it goes by, such as an id, or a link with its ends the other way round. */
  readonly aliases?: readonly string[];
}

interface ChoiceFieldProps {
  readonly label: string;
  readonly placeholder: string;
  readonly choices: readonly Choice[];
  readonly chosen: string | null;
  readonly onChoose: (id: string | null) => void;
}

const MOST_SUGGESTIONS = 50;

const plainNames = new WeakMap<Choice, readonly string[]>();

/** Without case, accents or punctuation. */
const plain = (text: string): string => wordsOf(text).join(" ") || text;

function namesOf(choice: Choice): readonly string[] {
  const names = plainNames.get(choice) ?? [choice.label, ...(choice.aliases ?? [])].map(plain);
  plainNames.set(choice, names);
  return names;
}

function containing(choices: readonly Choice[], text: string): Choice[] {
  const wanted = plain(text.trim());
  return choices.filter((choice) => namesOf(choice).some((name) => name.includes(wanted)));
}

/** Those that the text names exactly, else loosely, else those that have it in a name. */
export function matchingChoices(choices: readonly Choice[], typed: string): Choice[] {
  const text = typed.trim();
  const partial = containing(choices, text);
  const byRank = [
    partial.filter(({ label }) => label === text),
    partial.filter(({ aliases }) => aliases?.includes(text)),
    partial.filter((choice) => namesOf(choice).includes(plain(text))),
  ];
  return byRank.find((matches) => matches.length > 0) ?? partial;
}

/** Chooses one of thousands by typing its name, or enough of it. */
export function ChoiceField({ choices, chosen, onChoose, ...field }: ChoiceFieldProps): ReactNode {
  const listId = useId();
  const [typed, setTyped] = useState("");
  const suggestions = useMemo(
    () => (typed ? containing(choices, typed) : choices),
    [choices, typed],
  );

  function problemWith(text: string): string | null {
    const { length } = matchingChoices(choices, text);
    if (!text || length === 1) return null;
    return length === 0 ? "Nothing has that name." : "Several match. Type more of the name.";
  }

  return (
    <div onInput={({ target }) => setTyped((target as HTMLInputElement).value)}>
      <TextField
        {...field}
        isSearch
        list={listId}
        value={choices.find(({ id }) => id === chosen)?.label ?? ""}
        validate={problemWith}
        onCommit={(text) => {
          setTyped("");
          onChoose(text ? matchingChoices(choices, text)[0].id : null);
        }}
      />
      <datalist id={listId}>
        {suggestions.slice(0, MOST_SUGGESTIONS).map(({ id, label }) => (
          <option key={id} value={label} />
        ))}
      </datalist>
    </div>
  );
}
