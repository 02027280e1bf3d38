import { beforeEach, expect, test } from "vitest";
import {
  closeImport,
  correctTable,
  previewImport,
  useImport,
} from "../../../renderer/state/import-store";

const file = (name: string) => ({ name, bytes: new Uint8Array() });

beforeEach(closeImport);

test("a second file joins the open preview and keeps its choices", () => {
  previewImport([file("sites.csv")], "add");
  correctTable("sites.csv", { kind: "sites" });
  previewImport([file("links.csv")]);

  const { files, destination, tables } = useImport.getState();
  expect(files.map(({ name }) => name)).toEqual(["sites.csv", "links.csv"]);
  expect([destination, tables.size]).toEqual(["add", 1]);
});

test("a mended file replaces its namesake, whose corrections may no longer fit", () => {
  const mended = file("sites.csv");
  previewImport([file("sites.csv")]);
  correctTable("sites.csv", { fields: ["id"] });
  previewImport([mended]);

  const { files, tables } = useImport.getState();
  expect(files).toHaveLength(1);
  expect(files[0]).toBe(mended);
  expect(tables.size).toBe(0);
});
