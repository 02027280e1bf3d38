import { type ReactNode, useId, useMemo, useState } from "react";
import { TextField } from "../ui";

export interface Choice {
  readonly id: string;
  readonly label: string;
}

interface ChoiceFieldProps {
  readonly label: string;
  readonly placeholder: string;
  readonly choices: readonly Choice[];
  readonly chosen: string | null;
  readonly onChoose: (id: string | null) => void;
}

const MOST_SUGGESTIONS = 50;

/** Those whose label is the text, else those that have it in them. */
export function matchingChoices(choices: readonly Choice[], text: string): Choice[] {
  const wanted = text.trim().toLowerCase();
  const partial = choices.filter(({ label }) => label.toLowerCase().includes(wanted));
  const exact = partial.filter(({ label }) => label.length === wanted.length);
  const sameCase = exact.filter(({ label }) => label === text.trim());
  return [sameCase, exact].find((matches) => matches.length > 0) ?? partial;
}

/** Chooses one of thousands by typing its name, or enough of it. */
export function ChoiceField({ choices, chosen, onChoose, ...field }: ChoiceFieldProps): ReactNode {
  const listId = useId();
  const [typed, setTyped] = useState("");
  const suggestions = useMemo(() => {
    const wanted = typed.trim().toLowerCase();
    return choices.filter(({ label }) => label.toLowerCase().includes(wanted));
  }, [choices, typed]);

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
