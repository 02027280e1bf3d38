import { expect, test } from "vitest";
import { readFiles, writeAs, writerFor } from "../../src/formats";

const read = (text: string) =>
  readFiles([{ name: "links.csv", bytes: new TextEncoder().encode(text) }]);
const table = (...cells: string[]): string =>
  `source;target;availability\n${cells.map((cell, at) => `s${at};s${at + 1};${cell}\n`).join("")}`;

test.each([".csv", ".xlsx", ".graphml", ".nodelink.json", ".menger"])(
  "an availability is read as people write it, and comes back from %s",
  async (extension) => {
    const { project } = await read(table("0.999", "99,99 %", "99.5", "", "0,9"));
    const { bytes } = await writeAs(writerFor(extension), { project });
    const again = await readFiles([{ name: `again${extension}`, bytes }]);
    expect(again.project.plan.network.links.map(({ availability }) => availability)).toEqual([
      0.999,
      0.9999,
      0.995,
      undefined,
      0.9,
    ]);
  },
);

test.each(["4", "101%", "-0.5", "high"])(
  "an availability of %s is refused by its line",
  async (cell) => {
    await expect(read(table("0.999", cell))).rejects.toThrow(/line 3.*availability/);
  },
);

test("a column of remarks under that heading is passed over", async () => {
  const { warnings } = await read(table("next spring", "now"));
  expect(warnings).toContainEqual(expect.stringContaining("holds no figure"));
});
