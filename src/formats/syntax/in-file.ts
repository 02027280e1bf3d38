import { InputError } from "../../network/input-error";

/** Parsers know only the line. This puts the file's name before the place of what they throw. */
export function inFile<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map(({ place, message }) => ({
        place: place === WHOLE_FILE ? name : `${name}, ${place}`,
        message,
      })),
    );
  }
}

/** The place of a fault that lies in no one line. */
export const WHOLE_FILE = "the whole file";
