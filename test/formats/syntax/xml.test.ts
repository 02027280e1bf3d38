import { describe, expect, it } from "vitest";
import { scanXml, type XmlElement, xmlRoot } from "../../../src/formats/syntax/xml";

function items(text: string): XmlElement[] {
  const found: XmlElement[] = [];
  scanXml(text, { item: (item) => found.push(item) });
  return found;
}

describe("scanXml", () => {
  it("gives text, attributes and lines, under any prefix and after blank lines", () => {
    const [item] = items(
      '\n<?xml version="1.0"?>\n<r>\n<y:item id="007">a&amp;<![CDATA[<b>]]></y:item></r>',
    );
    expect(item).toMatchObject({ attributes: { id: "007" }, text: "a&<b>", place: "line 4" });
  });

  it("takes no element for a member of Object", () => {
    expect(items('<constructor><item __proto__="x"/><toString/></constructor>')).toHaveLength(1);
  });

  it("reads past a DOCTYPE that declares nothing", () => {
    expect(items('<!DOCTYPE r SYSTEM "r.dtd"><r><item/></r>')).toHaveLength(1);
  });

  it.each(
    [
      ['<!DOCTYPE r [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><r>&b;</r>', /declares XML entities/],
      ['<!DOCTYPE r [<!ENTITY a SYSTEM "other.xml">]><r>&a;</r>', /declares XML entities/],
      ["<a>".repeat(101), /limit of 100 levels/],
      [`<item>${"<a/>".repeat(500_001)}</item>`, /limit of 500,000 XML elements/],
      ["<r>\n<item>\n</r>", /^line 3: this is not well-formed XML/],
      ["<r>\n<item>", /^line 2: .*cut short/],
    ].map(([text, message]) => ({ text: String(text), message })),
  )("refuses with $message", ({ text, message }) => {
    expect(() => items(text)).toThrow(message);
  });
});

it("tells the root past a declaration and comments", () => {
  expect(xmlRoot('<?xml version="1.0"?><!-- <kml> --><g:graphml>')).toBe("graphml");
  expect(xmlRoot("source,<b>target</b>")).toBeUndefined();
});
