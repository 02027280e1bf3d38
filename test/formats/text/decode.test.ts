import { expect, it } from "vitest";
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
