import { InputError, type InputProblem } from "../../network/input-error";
import { counted, listed } from "../../text/words";
import type { Draft } from "../draft";
import { WHOLE_FILE } from "../syntax/in-file";

/** One file's share of a network. */
export interface Part {
  readonly file: string;
  readonly draft: Draft;
}

export const placeIn = ({ file }: Part, { place }: { readonly place: string }): string =>
  place === WHOLE_FILE ? file : `${file}, ${place}`;

const PROBLEMS_SHOWN = 100;

/** Gathers what the planner must hear of, so that all of a file's faults are reported together. */
export class Findings {
  readonly warnings: string[] = [];
  readonly #problems: InputProblem[] = [];
  #unshown = 0;

  /** A message that is dear to work out comes as a function, and is skipped once the list is full. */
  problem(place: string, message: string | (() => string)): void {
    if (this.#problems.length >= PROBLEMS_SHOWN) this.#unshown++;
    else this.#problems.push({ place, message: typeof message === "string" ? message : message() });
  }

  /** One warning for all the things of a kind that were touched, or none. */
  touched(names: readonly string[], noun: string, sentence: (count: string) => string): void {
    if (names.length === 0) return;
    this.warnings.push(`${sentence(counted(names.length, noun))}: ${listed([...new Set(names)])}.`);
  }

  throwIfAnyProblem(): void {
    if (this.#problems.length === 0) return;
    const { compare } = new Intl.Collator("en", { numeric: true });
    const problems = this.#problems.toSorted((a, b) => compare(a.place, b.place));
    if (this.#unshown > 0) {
      const message = "put these right first, and read the file again.";
      problems.push({ place: `And ${counted(this.#unshown, "more problem")}`, message });
    }
    throw new InputError(problems);
  }
}
