import { expect, test } from "vitest";
import { pacedDesigns } from "../../src/jobs/paced-designs";

function pacing(checkSeconds: number, timeLimit?: number) {
  const clock = { now: 0 };
  const published: number[] = [];
  const check = (design: number) => {
    clock.now += checkSeconds;
    published.push(design);
  };
  return { clock, published, ...pacedDesigns(check, () => clock.now, timeLimit) };
}

test("quick checks let every design through at once", () => {
  const { offer, published } = pacing(0.001);
  [9, 8, 7].forEach(offer);
  expect(published).toEqual([9, 8, 7]);
});

test("slow checks let the first through at once, and the latest when there is time", () => {
  const { offer, poll, published, clock } = pacing(0.5);
  [9, 8, 7].forEach(offer);
  expect(published).toEqual([9]);
  clock.now = 5;
  poll();
  clock.now = 50;
  poll();
  expect(published).toEqual([9, 7]);
});

test("checks take about a tenth of the time, and none runs past the limit", () => {
  const { offer, published, clock } = pacing(0.5, 59.7);
  for (let design = 0; clock.now < 59.7; clock.now += 0.01) offer(design++);
  expect(published).toHaveLength(12);
  expect(clock.now).toBeLessThan(59.72);
});
