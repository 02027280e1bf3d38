import type { Link, Network, Plan, Position, Site } from "../../../src/network/model";
import { projectOf } from "../../../src/network/project";
import { seededRandom } from "../../../src/engine/random";

const SITES = 100;
const RISK_GROUPS = 10;
const SIDE = 1000;
const BARRIER_LENGTH = 160;

type Segment = readonly [Position, Position];

const turn = ([a, b]: Segment, c: Position) =>
  Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));

const cross = (p: Segment, q: Segment) =>
  turn(p, q[0]) !== turn(p, q[1]) && turn(q, p[0]) !== turn(q, p[1]);

/**
 * 100 sites at random in a square. Every third needs 3 paths and the rest 2, and each has one port
 * more than that. Every pair is a listed link, so that none escapes the risk groups: each of those
 * is the links that cross one short barrier, as they would on one bridge.
 */
export function tieredPlan(seed: number): Plan {
  const random = seededRandom(seed);
  const somewhere = () => ({ x: SIDE * random(), y: SIDE * random() });
  const sites = Array.from({ length: SITES }, (_, index): Site => {
    const paths = index % 3 === 0 ? 3 : 2;
    return { id: String(index + 1), position: somewhere(), paths, maxLinks: paths + 1 };
  });
  const barriers = Array.from({ length: RISK_GROUPS }, (): Segment => {
    const [{ x, y }, angle] = [somewhere(), 2 * Math.PI * random()];
    const end = {
      x: x + BARRIER_LENGTH * Math.cos(angle),
      y: y + BARRIER_LENGTH * Math.sin(angle),
    };
    return [{ x, y }, end];
  });
  const links = sites.flatMap((a, index) =>
    sites.slice(index + 1).map((b): Link => {
      const riskGroups = barriers.flatMap((barrier, group) =>
        cross(barrier, [a.position!, b.position!]) ? `bridge ${group + 1}` : [],
      );
      return { id: `${a.id}-${b.id}`, source: a.id, target: b.id, riskGroups };
    }),
  );
  const network: Network = { coordinates: "plane", sites, links };
  const { plan } = projectOf(network);
  return { ...plan, costs: { ...plan.costs, round: true } };
}
