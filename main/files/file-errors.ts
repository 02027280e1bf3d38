import { basename } from "node:path";
import { InputError } from "../../src/network/input-error";

const NOT_ALLOWED =
  "You are not allowed to use it. Check its permissions, or choose another place.";

const ADVICE = new Map([
  ["ENOENT", "It or its folder is no longer there. It may have been moved, renamed or deleted."],
  ["EISDIR", "It is a folder. Choose a file."],
  ["EACCES", NOT_ALLOWED],
  ["EPERM", NOT_ALLOWED],
  ["EROFS", "Its disk is read-only. Choose another place."],
  ["ENOSPC", "The disk is full. Make room, or choose another disk."],
  ["EBUSY", "Another program has it open. Close it there, and try again."],
]);

/** Puts what the system says about a file into words for the planner. */
export async function explained<Result>(path: string, work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw InputError.at(basename(path), ADVICE.get(code) ?? message);
  }
}
