/**
 * Times the availability of every site to the hubs, and of the worst site with its causes:
 * `npm run bench:availability`. The designs are Menger's own, for seeded sites across 1,000 km.
 */
import { designTopology, isClose, pairDowntime, siteDowntimes } from "../../src/analysis";
import type { Plan } from "../../src/network/model";
import { MINUTES_A_YEAR } from "../../src/network/outages";
import { projectOf } from "../../src/network/project";
import { resultOf } from "../jobs/run";

const SITES = 200;
const SOLVE_SECONDS = 2;
const CUT_RATES = [3, 30];

function planOf(k: number, seed: number): Plan {
  let state = seed;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const sites = Array.from({ length: SITES }, (_, at) => ({
    id: `s${at}`,
    position: { x: 1000 * random(), y: 1000 * random() },
    hub: at < 2,
  }));
  const { plan } = projectOf({ coordinates: "plane", sites, links: [] });
  return { ...plan, requirement: { k, connectivity: "node" } };
}

function timed<Value>(work: () => Value): [Value, string] {
  const before = process.cpuUsage();
  const value = work();
  const { user, system } = process.cpuUsage(before);
  return [value, ((user + system) / 1e6).toFixed(2)];
}

console.log("k  seed  links  cuts  all sites (s)  one site (s)  widest  close  worst (min)");
for (const k of [1, 2, 3, 4]) {
  for (const seed of [11, 2222, 333333]) {
    const plan = planOf(k, seed);
    const { links } = await resultOf(plan, { settings: { timeLimitSeconds: SOLVE_SECONDS } });
    for (const cutRate of CUT_RATES) {
      const design = designTopology({ ...plan, outages: { cutRate } }, links);
      const [{ sites }, all] = timed(() => siteDowntimes(design));
      const [, one] = timed(() => pairDowntime(design, sites[0].site, null));
      const widest = Math.max(...sites.map(({ least, most }) => (most - least) / least));
      const worst = (sites[0].most * MINUTES_A_YEAR).toPrecision(3);
      console.log(
        k,
        seed,
        links.length,
        cutRate,
        all,
        one,
        `${(100 * widest).toPrecision(2)}%`,
        sites.every(isClose),
        worst,
      );
    }
  }
}
