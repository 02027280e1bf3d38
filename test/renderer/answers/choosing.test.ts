import { expect, test } from "vitest";
import { matchingChoices } from "../../../renderer/widgets/choice-field";
import { type SitePair, withPicked } from "../../../renderer/widgets/site-pair";

test.each([
  ["Lyon", ["Lyon"]],
  [" lyon sud", ["Lyon Sud"]],
  ["LY", ["Lyon", "Lyon Sud"]],
  ["Nice", ["Nice"]],
  ["nIcE", ["Nice", "NICE"]],
  ["Oslo", []],
])("%j matches a whole name before a part of one", (text, labels) => {
  const choices = ["Lyon", "Lyon Sud", "Nice", "NICE"].map((label) => ({ id: label, label }));
  expect(matchingChoices(choices, text).map(({ label }) => label)).toEqual(labels);
});

test.each<[SitePair, string, SitePair]>([
  [[null, null], "A", ["A", null]],
  [["A", null], "B", ["A", "B"]],
  [["A", null], "A", ["A", null]],
  [[null, "B"], "B", ["B", null]],
  [["A", "B"], "C", ["C", null]],
])("%j and a click on %s make %j", (pair, id, next) => {
  expect(withPicked(pair, id)).toEqual(next);
});
