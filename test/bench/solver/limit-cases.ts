/** Path limits: the cases of reference/limits.csv, and plans of 200 sites. */
import type { Case } from "./cases";

/** "--hubs A,B --max-path 399" as pairs of a name and a value. */
const flagsOf = (options: string) =>
  [...options.matchAll(/--(\S+) (\S+)/g)].map(([, name, value]) => ({ name, value }));

const camelCase = (name: string) => name.replace(/-(.)/g, (_, first) => first.toUpperCase());

export const limitCases = (rows: readonly Record<string, string>[]): Case[] =>
  rows.map(({ network, options, cost, lower }) => {
    const flags = flagsOf(options);
    const words = flags.map(({ name, value }) =>
      name === "hubs" ? name : `${name.replace("max-", "")} ${value}`,
    );
    return {
      tier: "limits",
      name: [network, ...words].join(", "),
      file: `limits/${network}-sites.csv`,
      linksFile: `limits/${network}-links.csv`,
      k: 2,
      connectivity: "node",
      options: Object.fromEntries(
        flags.map(({ name, value }) => [
          camelCase(name),
          name === "hubs" ? value.split(",") : Number(value),
        ]),
      ),
      timeLimit: 10,
      reference: { cost: Number(cost), lower: Number(lower) },
      peerCall: {
        form: "limits",
        limits: flags.map(({ name, value }) => `${name}=${value}`),
        timeLimit: 30,
      },
    };
  });

/** With these hubs no limit under 3,112 can be kept. The peer reads only listed links. */
export const largeLimitCases = (): Case[] =>
  [3112, 4000, 6000].map((maxPathFailed) => ({
    tier: "limits",
    name: `kroA200, hubs, path-failed ${maxPathFailed}`,
    file: "tsplib/kroA200.tsp",
    k: 2,
    connectivity: "node",
    options: { hubs: ["1", "2"], maxPathFailed },
    timeLimit: 5,
  }));
