import { join } from "node:path";
import { expect, it } from "vitest";
import { RecentFiles } from "../../../main/files/recent-files";
import { StoredFile } from "../../../main/files/stored-file";
import { scratchFolder } from "../../support/scratch-folder";

const newFile = (): StoredFile => new StoredFile(join(scratchFolder(), "not yet", "recent.json"));

it("reads a list of version 1", async () => {
  const sample = new StoredFile(join(import.meta.dirname, "samples/recent-1.json"));
  const { paths } = await RecentFiles.load(sample);
  expect(paths).toEqual(["/plans/metro.menger", "/plans/national.menger"]);
});

it.each(["", "{", '{"version":2,"paths":["a"]}'])("starts empty from %j", async (text) => {
  const file = newFile();
  await file.write(text);
  expect((await RecentFiles.load(file)).paths).toEqual([]);
});

it("keeps the ten latest, each once, for the next run", async () => {
  const file = newFile();
  const recent = await RecentFiles.load(file);
  for (const path of "abcdefghijklf") recent.add(path);
  expect((await RecentFiles.load(file)).paths.join("")).toBe("flkjihgedc");
});
