import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { writeAtomically } from "../../src/node/atomic-write";
import { scratchFolder } from "../support/scratch-folder";

function existingFile() {
  const folder = scratchFolder();
  const path = join(folder, "a.menger");
  writeFileSync(path, "old");
  return { folder, path };
}

it("leaves the old file, and nothing else, when a write fails halfway", async () => {
  const { folder, path } = existingFile();
  function* failing(): Generator<string> {
    yield "half of the new";
    throw new Error("The disk is full");
  }
  await expect(writeAtomically(path, failing() as never)).rejects.toThrow("disk is full");
  expect(readFileSync(path, "utf8")).toBe("old");
  expect(readdirSync(folder)).toEqual(["a.menger"]);
});

it.skipIf(process.platform === "win32")(
  "keeps a file's permissions and the links to it",
  async () => {
    const { folder, path } = existingFile();
    const link = join(folder, "link.menger");
    chmodSync(path, 0o660);
    symlinkSync(path, link);
    await writeAtomically(link, "new");
    expect(readFileSync(path, "utf8")).toBe("new");
    expect(lstatSync(path).mode & 0o777).toBe(0o660);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
  },
);
