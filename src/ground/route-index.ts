/** Finds where routes pass a place. */
import type { Position } from "../network/model";
import { BoxIndex, type Extent } from "./box-index";
import { bulgeOf, footOnArc } from "./great-circle";
import { milestones, pointBetween, type Route, type Stop, type Surface } from "./surface";

/** Where a route comes nearest to a place. */
export interface Pass extends Stop {
  readonly route: number;
  readonly gap: number;
}

/** From point `at` of a route to the next. */
export interface Step {
  readonly route: number;
  readonly at: number;
}

const LEAST_BULGE_KM = 0.001;

export class RouteIndex {
  /** The milestones of each route. */
  readonly marks: readonly (readonly number[])[];
  private readonly steps: readonly Step[];
  private readonly boxes: BoxIndex;

  constructor(
    readonly surface: Surface,
    readonly routes: readonly Route[],
  ) {
    this.marks = routes.map((route) => milestones(surface, route));
    this.steps = routes.flatMap((points, route) => points.slice(1).map((_, at) => ({ route, at })));
    this.boxes = new BoxIndex(
      surface,
      this.steps.map((step) => [...this.endsOf(step), this.bulge(step)]),
    );
  }

  lengthOf(route: number): number {
    return this.marks[route][this.marks[route].length - 1];
  }

  endsOf({ route, at }: Step): [Position, Position] {
    return [this.routes[route][at], this.routes[route][at + 1]];
  }

  /** Those that may lie in the extent, route by route and in order. */
  stepsNear(extent: Extent): Step[] {
    return this.boxes
      .touching(extent)
      .sort((a, b) => a - b)
      .map((index) => this.steps[index]);
  }

  /** One for each time that a route comes within reach, the nearest first. */
  passes(place: Position, reach: number): Pass[] {
    const passes: Pass[] = [];
    let previous: Step | undefined;
    for (const step of this.stepsNear([place, place, reach])) {
      const pass = this.nearestOn(step, place);
      if (pass.gap > reach) continue;
      const stayedNear =
        previous?.route === step.route &&
        previous.at === step.at - 1 &&
        this.surface.distance(place, this.endsOf(step)[0]) <= 2 * reach;
      if (!stayedNear) passes.push(pass);
      else if (pass.gap < passes[passes.length - 1].gap) passes[passes.length - 1] = pass;
      previous = step;
    }
    return passes.sort((a, b) => a.gap - b.gap);
  }

  private bulge(step: Step): number {
    const marks = this.marks[step.route];
    const length = marks[step.at + 1] - marks[step.at];
    return this.surface.isGlobe ? bulgeOf(...this.endsOf(step), length) : 0;
  }

  private nearestOn(step: Step, place: Position): Pass {
    const { surface } = this;
    const [a, b] = this.endsOf(step);
    const [perX, perY] = surface.scaleAt(place.y);
    const [dx, dy] = [perX * surface.eastward(a.x, b.x), perY * (b.y - a.y)];
    const [px, py] = [perX * surface.eastward(a.x, place.x), perY * (place.y - a.y)];
    const straight = pointBetween(surface, a, b, (px * dx + py * dy) / (dx * dx + dy * dy) || 0);
    const curved = this.bulge(step) > LEAST_BULGE_KM ? footOnArc(a, b, place) : undefined;
    const point =
      curved && surface.distance(place, curved) < surface.distance(place, straight)
        ? curved
        : straight;
    const marks = this.marks[step.route];
    const along = Math.min(marks[step.at] + surface.distance(a, point), marks[step.at + 1]);
    return { route: step.route, point, along, gap: surface.distance(place, point) };
  }
}
