/**
 * The sum over all states of a network, as a decision diagram. Parts are decided one at a time, and
 * outcomes that join up the frontier in the same way have the same future, so they are added together.
 * Where a layer grows too wide its least likely states are given up, and their chance is kept as doubt.
 */
import { DOWN, labelOf, REACHED, States } from "./states";
import type { Step, Steps } from "./steps";

/** The states before one step. */
export interface Layer {
  readonly chances: Float64Array;
  /** The next state with the step's part up, or `GIVEN_UP`. */
  readonly ifUp: Int32Array;
  /** The next state with it down. For a slot that is left: another that it is joined to, or its fate. */
  readonly otherwise: Int32Array;
  /** The chance of all the states that earlier layers gave up. */
  readonly doubt: number;
}

export interface Diagram extends Steps {
  readonly layers: readonly Layer[];
  readonly doubt: number;
  readonly stateCount: number;
}

export const GIVEN_UP = -1;
export const CONNECTED = -1;
export const CUT_OFF = -2;

/** Each layer follows up its `breadth` likeliest states. */
export function diagramOf({ steps, width }: Steps, breadth: number): Diagram {
  let [now, next] = [new States(2 * breadth, width), new States(2 * breadth, width)];
  const state = new Uint16Array(width);
  now.clear(1);
  now.add(state, 1);
  let [doubt, stateCount] = [0, 0];
  const layers = steps.map((step): Layer => {
    const { count, labels } = now;
    const chances = now.chances.slice(0, count);
    const layer = { chances, ifUp: new Int32Array(count), otherwise: new Int32Array(count), doubt };
    const isKept = likeliest(chances, breadth);
    next.clear(2 * Math.min(count, breadth));
    for (let at = 0; at < count; at++) {
      const chance = chances[at];
      if (!isKept(chance)) {
        layer.ifUp[at] = GIVEN_UP;
        doubt += chance;
        continue;
      }
      for (let slot = 0; slot < width; slot++) state[slot] = labels[at * width + slot];
      if (step.kind === "leave") layer.otherwise[at] = vacate(state, step.slots[0]);
      else if (step.down > 0) layer.otherwise[at] = next.add(state, chance * step.down);
      if (step.kind === "enter")
        state[step.slots[0]] = step.isGoal ? REACHED : labelOf(step.slots[0]);
      else if (step.kind === "link") join(state, step);
      layer.ifUp[at] = next.add(state, chance * (1 - step.down));
    }
    stateCount += count;
    [now, next] = [next, now];
    return layer;
  });
  return { steps, width, layers, doubt, stateCount };
}

/** A test that passes just `most` of these chances, when it is asked of each once. */
function likeliest(chances: Float64Array, most: number): (chance: number) => boolean {
  if (chances.length <= most) return () => true;
  const kept = chances.toSorted().subarray(-most);
  const [least] = kept;
  let ties = kept.lastIndexOf(least) + 1;
  return (chance) => chance > least || (chance === least && ties-- > 0);
}

function join(state: Uint16Array, { slots }: Step): void {
  for (const slot of slots) if (state[slot] === DOWN) return;
  const [one, other] = [state[slots[0]], state[slots[1]]];
  if (one !== other) relabel(state, Math.max(one, other), Math.min(one, other));
}

function vacate(state: Uint16Array, slot: number): number {
  const label = state[slot];
  state[slot] = DOWN;
  if (label === DOWN) return CUT_OFF;
  if (label === REACHED) return CONNECTED;
  const heir = state.indexOf(label);
  if (heir < 0) return CUT_OFF;
  relabel(state, label, labelOf(heir));
  return heir;
}

function relabel(state: Uint16Array, from: number, to: number): void {
  for (let slot = 0; slot < state.length; slot++) if (state[slot] === from) state[slot] = to;
}
