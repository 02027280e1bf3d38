import type { InequalityClass } from "../../src/network/result";

interface ClassWords {
  readonly name: string;
  /** The heading of its column in the paper's tables. */
  readonly column: string;
  /** Its equation number in the paper. */
  readonly equation: number;
  readonly idea: string;
}

export const CLASS_WORDS: Readonly<Record<InequalityClass, ClassWords>> = {
  cut: {
    name: "Cut",
    column: "#EC",
    equation: 3,
    idea: "Enough links must leave any set of sites.",
  },
  nodeCut: {
    name: "Node-cut",
    column: "#NC",
    equation: 4,
    idea: "Enough links must still leave a set of sites when some other sites are down.",
  },
  spPartition: {
    name: "SP-partition",
    column: "#SPC",
    equation: 11,
    idea: "With an odd number of paths, neighbouring parts cannot all share links evenly.",
  },
  fPartition: {
    name: "F-partition",
    column: "#FNPC",
    equation: 12,
    idea: "Where the needs of several parts add up to half a link, a whole one must be built.",
  },
  partition: {
    name: "Partition",
    column: "#NPC",
    equation: 8,
    idea: "Holding many parts together takes more links than any one cut shows.",
  },
};
