/** A line, as steps that are straight on a flat map. */
import { EARTH_RADIUS_KM } from "../geodesic";
import type { Position } from "../model";

export interface Step {
  readonly from: Position;
  readonly to: Position;
  readonly length: number;
}

/** In km. Outside the polar circles, a step this long stays within 120 m of its great circle. */
const LONGEST_STEP = 50;
const RADIANS = Math.PI / 180;

function onSphere({ x, y }: Position): readonly number[] {
  const radius = Math.cos(y * RADIANS);
  return [radius * Math.cos(x * RADIANS), radius * Math.sin(x * RADIANS), Math.sin(y * RADIANS)];
}

function addGreatCircle(start: Position, end: Position, steps: Step[]): void {
  const [a, b] = [onSphere(start), onSphere(end)];
  const chord = Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
  const angle = 2 * Math.asin(Math.min(1, chord / 2));
  const count = Math.max(1, Math.ceil((angle * EARTH_RADIUS_KM) / LONGEST_STEP));
  const length = (angle * EARTH_RADIUS_KM) / count;
  let from = start;
  for (let step = 1; step < count; step++) {
    const ofA = Math.sin(((count - step) * angle) / count);
    const ofB = Math.sin((step * angle) / count);
    const x = ofA * a[0] + ofB * b[0];
    const y = ofA * a[1] + ofB * b[1];
    const z = ofA * a[2] + ofB * b[2];
    const to = {
      x: Math.atan2(y, x) / RADIANS,
      y: Math.atan2(z, Math.sqrt(x * x + y * y)) / RADIANS,
    };
    steps.push({ from, to, length });
    from = to;
  }
  steps.push({ from, to: end, length });
}

/** On the globe the line follows great circles, and its lengths are km. */
export function stepsOf(line: readonly Position[], isOnGlobe: boolean): Step[] {
  const steps: Step[] = [];
  for (let point = 1; point < line.length; point++) {
    const [from, to] = [line[point - 1], line[point]];
    if (isOnGlobe) addGreatCircle(from, to, steps);
    else steps.push({ from, to, length: Math.hypot(to.x - from.x, to.y - from.y) });
  }
  return steps;
}
