import { describe, expect, it } from "vitest";
import { parseJson } from "../../../src/formats/syntax/json";

describe("parseJson", () => {
  it("names the line and column of a syntax error", () => {
    expect(() => parseJson('{\n "a": 1\n "b": 2\n}')).toThrow(
      /^line 3, column 2: .*comma expected/,
    );
    expect(() => parseJson('{\n "a": [1,')).toThrow(/^line 2, .*cut short/);
    expect(() => parseJson("[1,\n]")).toThrow(/^line 2, .*Remove the comma/);
  });

  it("reads Python's NaN as no value, but not within a name", () => {
    expect(parseJson('{"NaN \\" NaN": [NaN, -Infinity, 1]}')).toEqual({
      'NaN " NaN': [null, "-Infinity", 1],
    });
  });

  it("allows nesting up to the limit, and does not count brackets in text", () => {
    const nested = (depth: number) => `${"[".repeat(depth)}"[[["${"]".repeat(depth)}`;
    expect(JSON.stringify(parseJson(nested(100)))).toBe(nested(100));
    expect(() => parseJson(nested(101))).toThrow(/limit of 100 levels/);
  });

  it("refuses a list of too many records before making them", () => {
    expect(() => parseJson(`[${"{},".repeat(1_005_001)}`)).toThrow(/limit of 1,000,000/);
  });
});
