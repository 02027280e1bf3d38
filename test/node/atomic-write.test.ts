import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { rename } from "node:fs/promises";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { writeAtomically } from "../../src/node/atomic-write";
import { scratchFolder } from "../support/scratch-folder";

vi.mock("node:fs/promises", { spy: true });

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

it("tries again while another program holds the file for a moment", async () => {
  const { path } = existingFile();
  const held = Object.assign(new Error("held"), { code: "EPERM" });
  vi.mocked(rename).mockRejectedValueOnce(held).mockRejectedValueOnce(held);
  await writeAtomically(path, "new");
  expect(readFileSync(path, "utf8")).toBe("new");
});

it("keeps the old file if the last check objects", async () => {
  const { folder, path } = existingFile();
  const objects = () => Promise.reject(new Error("It has changed"));
  await expect(writeAtomically(path, "new", objects)).rejects.toThrow("has changed");
  expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([["a.menger"], "old"]);
});
