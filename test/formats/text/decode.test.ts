import { expect, it } from "vitest";
import { readFiles } from "../../../src/formats";
import { decodeText } from "../../../src/formats/text/decode";

const declared = (encoding: string, body: string) =>
  `<?xml version="1.0" encoding="${encoding}"?>${body}`;

it("follows an XML declaration", () => {
  const bytes = Buffer.from(declared("ISO-8859-2", "\xA3\xF3d\xBC"), "latin1");
  expect(decodeText(bytes)).toBe(declared("ISO-8859-2", "Łódź"));
});

it("overrules a declaration that an editor left behind", () => {
  expect(decodeText(Buffer.from(declared("ISO-8859-1", "é")))).toMatch(/>é$/);
  expect(decodeText(Buffer.from(declared("UTF-8", "é"), "latin1"))).toMatch(/>é$/);
});

it("keeps the last letter of a Windows-1252 file of any length", () => {
  const text = `${"x".repeat(2047)}é`;
  expect(decodeText(Buffer.from(text, "latin1"))).toBe(text);
});

it("reads in the encoding that it is given, and refuses one that it does not know", async () => {
  const files = [{ name: "a.csv", bytes: Buffer.from("id,x,y\n\xA3\xF3d\x9F,1,2\n", "latin1") }];
  const { project } = await readFiles(files, { encoding: "windows-1250" });
  expect(project.plan.network.sites[0].id).toBe("Łódź");
  await expect(readFiles(files, { encoding: "klingon" })).rejects.toThrow('"klingon" is none');
});

it.each(["id,x\na,1\n", "東京,x\na,1\n"])("reads UTF-16 with no mark: %j", (text) => {
  const little = Buffer.from(text, "utf16le");
  expect([decodeText(little), decodeText(Buffer.from(little).swap16())]).toEqual([text, text]);
});
