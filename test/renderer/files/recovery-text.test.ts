import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import {
  recoveryText,
  unsavedWorkIn,
} from "../../../renderer/features/project/files/recovery-text";

const VERSION_1 = readFileSync(new URL("samples/recovery-1.json", import.meta.url), "utf8");

it("reads unsaved work of version 1", () => {
  const { fileName, project } = unsavedWorkIn(VERSION_1)!;
  expect(fileName).toBe("Coast.menger");
  expect(project.plan.network.links).toEqual([{ id: "1", source: "a", target: "b" }]);
});

it("reads what it writes", () => {
  const work = { ...unsavedWorkIn(VERSION_1)!, fileName: null, time: 1000 };
  expect(unsavedWorkIn(recoveryText(work))).toEqual(work);
});

it("makes no guess at damaged text or a newer version", () => {
  expect(unsavedWorkIn(VERSION_1.slice(0, 100))).toBeNull();
  expect(unsavedWorkIn(JSON.stringify({ ...JSON.parse(VERSION_1), version: 2 }))).toBeNull();
});
