/**
 * One pass back through a diagram gives every site's chance of being cut off. It adds and multiplies
 * chances of failure and never subtracts them from 1, so a small one keeps all its digits.
 */
import { CUT_OFF, type Diagram, GIVEN_UP } from "./diagram";

export interface Losses {
  /** By part: the chance that a site is down, or reaches no goal. */
  readonly cutOff: ReadonlyMap<number, number>;
  /** By part: how much less that chance would be for the site in slot 0 if the part never failed. */
  readonly blame: ReadonlyMap<number, number>;
}

/** States that were given up count as connected with `ifGivenUp` 0, and as cut off with 1. */
export function lossesIn({ steps, layers, width }: Diagram, ifGivenUp: 0 | 1): Losses {
  const size = width * layers.reduce((most, { chances }) => Math.max(most, chances.length), 1);
  // For each state and slot: the chance that what is in the slot ends up cut off.
  let [here, later] = [new Float64Array(size), new Float64Array(size)];
  const [cutOff, blame] = [new Map<number, number>(), new Map<number, number>()];
  for (let index = steps.length - 1; index >= 0; index--) {
    const { kind, part, down, slots } = steps[index];
    const { chances, ifUp, otherwise, doubt } = layers[index];
    let sum = 0;
    for (let state = 0; state < chances.length; state++) {
      const at = state * width;
      const up = ifUp[state] * width;
      const other = otherwise[state];
      if (ifUp[state] === GIVEN_UP) here.fill(ifGivenUp, at, at + width);
      else if (down === 0) {
        for (let slot = 0; slot < width; slot++) here[at + slot] = later[up + slot];
        if (kind === "leave")
          here[at + slots[0]] = other < 0 ? Number(other === CUT_OFF) : later[up + other];
      } else {
        for (let slot = 0; slot < width; slot++) {
          here[at + slot] = (1 - down) * later[up + slot] + down * later[other * width + slot];
        }
        sum += chances[state] * down * (later[other * width] - later[up]);
      }
      if (kind === "leave") sum += chances[state] * here[at + slots[0]];
    }
    if (kind === "leave") cutOff.set(part, Math.min(1, sum + ifGivenUp * doubt));
    else blame.set(part, sum);
    [here, later] = [later, here];
  }
  return { cutOff, blame };
}
