/** What the search is made of. A new constraint, separator or heuristic is one more entry here. */
import { connectivity } from "./constraints/connectivity";
import type { Constraint } from "./constraints/constraint";
import { portLimits } from "./constraints/port-limits";
import type { Instance } from "./instance/instance";
import { diving, type Heuristic, rounding } from "./search/heuristics";
import { separateBlossoms } from "./separation/blossoms";
import { separateFPartitions } from "./separation/f-partitions";
import {
  separateGroupPartitions,
  separateNodePartitions,
  separatePartitions,
} from "./separation/partitions";
import type { Separator } from "./separation/separator";
import {
  separateHingedSpPartitions,
  separateSpNodePartitions,
  separateSpPartitions,
} from "./separation/sp-partitions";

/** Those that the problem has. An impossible one is blamed on the first that can prove it so. */
export const constraintsOf = (instance: Instance): Constraint[] =>
  [connectivity, portLimits].flatMap((constraintOf) => constraintOf(instance) ?? []);

/** They only raise the bound. The order is that of section 7.1. */
export const STRENGTHENING: readonly Separator[] = [
  { name: "SP-partitions", separate: separateSpPartitions },
  { name: "SP-node-partitions", separate: separateSpNodePartitions },
  { name: "hinged SP-partitions", separate: separateHingedSpPartitions },
  { name: "blossoms", separate: separateBlossoms },
  { name: "F-partitions", separate: separateFPartitions },
  // Where these two apply, cuts alone can miss whole edges, in more ways than they ever run out of.
  { name: "partitions", separate: separatePartitions, isVital: ({ levels }) => levels.length > 1 },
  {
    name: "group partitions",
    separate: separateGroupPartitions,
    isVital: ({ riskGroups }) => riskGroups.length > 0,
  },
  { name: "node-partitions", separate: separateNodePartitions },
];

export const HEURISTICS: readonly Heuristic[] = [rounding, diving];
