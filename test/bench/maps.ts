/** How long a drawn map takes to read and join, and to search for shared trenches and near misses. */
import { readFiles } from "../../src/formats";
import { nearMisses } from "../../src/ground/near-misses";
import { sharedRoutes } from "../../src/ground/shared-routes";
import { at } from "../ground/support";

const TARGETS = { seconds: 3, growth: 15 };
const ROUTE_KM = 100;
const PINS_PER_ROUTE = 50;
const BENDS_PER_KM = 20;

/** Winding routes, each a spur of the one before it, with a pin beside the way every 2 km. */
function drawnMap(routes: number): Uint8Array {
  const placemarks: string[] = [];
  const tuple = (route: number, km: number, aside = 0): string => {
    const wobble = 0.2 * Math.sin((km * Math.PI) / 5) + aside;
    const start = (ROUTE_KM / 2) * Math.floor(route / 2);
    const { x, y } =
      route % 2 === 0
        ? at(start + km, start + wobble)
        : at(start + ROUTE_KM / 2 + wobble, start + km);
    return `${x.toFixed(6)},${y.toFixed(6)}`;
  };
  for (let route = 0; route < routes; route++) {
    const bends = Array.from({ length: ROUTE_KM * BENDS_PER_KM + 1 }, (_, bend) =>
      tuple(route, bend / BENDS_PER_KM),
    );
    placemarks.push(`<LineString><coordinates>${bends.join(" ")}</coordinates></LineString>`);
    for (let pin = 0; pin < PINS_PER_ROUTE; pin++) {
      const place = tuple(route, ((pin + 0.5) * ROUTE_KM) / PINS_PER_ROUTE, 0.02);
      placemarks.push(
        `<name>P${route}.${pin}</name><Point><coordinates>${place}</coordinates></Point>`,
      );
    }
  }
  const body = placemarks.map((each) => `<Placemark>${each}</Placemark>`).join("\n");
  return new TextEncoder().encode(`<kml><Document>${body}</Document></kml>`);
}

async function measure(routes: number) {
  const bytes = drawnMap(routes);
  const began = performance.now();
  const { network } = (await readFiles([{ name: "map.kml", bytes }])).project.plan;
  const joined = performance.now();
  sharedRoutes(network);
  nearMisses(network);
  const seconds = (from: number, to: number): number => Math.round(to - from) / 1000;
  return {
    points: routes * PINS_PER_ROUTE,
    km: routes * ROUTE_KM,
    links: network.links.length,
    joinSeconds: seconds(began, joined),
    auditSeconds: seconds(joined, performance.now()),
  };
}

// The large map goes first, so that its time includes the start from cold.
const [large, small, warm] = [await measure(50), await measure(5), await measure(50)];
console.table({ "large, cold": large, small, "large, warm": warm });
const growth = warm.joinSeconds / small.joinSeconds;
const isMet = large.joinSeconds <= TARGETS.seconds && growth <= TARGETS.growth;
console.log(
  `Ten times the input takes ${growth.toFixed(1)} times as long. ${isMet ? "Met." : "MISSED."}`,
);
if (!isMet) process.exitCode = 1;
