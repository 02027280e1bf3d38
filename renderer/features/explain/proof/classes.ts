import { className } from "../../../../src/network/result";
import { capitalised } from "../../../../src/text/words";

interface ClassWords {
  /** The heading of its column in the paper's tables. */
  readonly column: string;
  /** Its equation number in the paper. */
  readonly equation: number;
  readonly idea: string;
}

export const classTitle = (id: string): string => capitalised(className(id));

/** A class that is not the paper's goes by its title alone. */
export const CLASS_WORDS: Readonly<Partial<Record<string, ClassWords>>> = {
  cut: {
    column: "#EC",
    equation: 3,
    idea: "Enough links must leave any set of sites.",
  },
  nodeCut: {
    column: "#NC",
    equation: 4,
    idea: "Enough links must still leave a set of sites when some other sites are down.",
  },
  spPartition: {
    column: "#SPC",
    equation: 11,
    idea: "With an odd number of paths, neighbouring parts cannot all share links evenly.",
  },
  fPartition: {
    column: "#FNPC",
    equation: 12,
    idea: "Where the needs of several parts add up to half a link, a whole one must be built.",
  },
  partition: {
    column: "#NPC",
    equation: 8,
    idea: "Holding many parts together takes more links than any one cut shows.",
  },
};
