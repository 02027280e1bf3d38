export interface InputProblem {
  /** The file, and within it the sheet, row or line; or the option, site or link. */
  readonly place: string;
  /** The cause and the way out. */
  readonly message: string;
}

/** Something that the planner can put right, as opposed to a fault of ours. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly problems: readonly InputProblem[]) {
    super(problems.map(({ place, message }) => `${place}: ${message}`).join("\n"));
  }

  static at(place: string, message: string): InputError {
    return new InputError([{ place, message }]);
  }
}
