import { join } from "node:path";
import { expect, it } from "vitest";
import { StoredFile } from "../../../main/files/stored-file";
import { scratchFolder } from "../../support/scratch-folder";

it("does not let a slow write land after the removal that followed it", async () => {
  const file = new StoredFile(join(scratchFolder(), "recovery.json"));
  await Promise.all([file.write("x".repeat(1_000_000)), file.write(null)]);
  expect(await file.read()).toBeNull();
});
