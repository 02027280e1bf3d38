import { InputError } from "../network/input-error";

const CAUSES = new Map([
  ["ENOENT", "there is no such file or folder. Check the path."],
  ["ENOTDIR", "a part of its path is not a folder. Check the path."],
  ["EISDIR", "it is a folder. Name a file."],
  ["EACCES", "permission is denied. Change the permissions, or use another file."],
  ["EPERM", "permission is denied. Close any program that has it open, or use another file."],
  ["EBUSY", "another program has it open. Close it there first."],
  ["EROFS", "its disk is read-only. Choose another place."],
  ["ENOSPC", "its disk is full. Make room, or choose another place."],
]);

/** What the system refuses is an InputError. Any other error stays what it is. */
export function fileError(path: string, action: "read" | "written", error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  return InputError.at(path, `It cannot be ${action}: ${CAUSES.get(code) ?? message}`);
}

export async function onFile<T>(
  path: string,
  action: "read" | "written",
  step: () => Promise<T>,
): Promise<T> {
  try {
    return await step();
  } catch (error) {
    throw fileError(path, action, error);
  }
}
