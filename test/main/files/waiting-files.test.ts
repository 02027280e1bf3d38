import { resolve } from "node:path";
import { expect, it } from "vitest";
import { pathsIn } from "../../../main/files/waiting-files";

it.each([
  [["menger", "a.menger"], true],
  [["menger", "--allow-file-access-from-files", "a.menger"], true],
  [["electron", "--inspect=0", ".", "--no-sandbox", "a.menger"], false],
])("finds the file in %j", (argv, packaged) => {
  expect(pathsIn(argv, "/plans", packaged)).toEqual([resolve("/plans/a.menger")]);
});
