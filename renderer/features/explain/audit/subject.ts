/** Which links an audit looks at. */
import { listedTopology, type Topology } from "../../../../src/analysis";
import type { Link, Network, Plan } from "../../../../src/network/model";

export type Subject = "existing" | "listed" | "design";

const exists = ({ status }: Link): boolean => status === "existing";

/** The existing links are a subject of their own only where others are listed beside them. */
export function subjectsOf({ links }: Network): Subject[] {
  const isMixed =
    links.some(exists) && links.some((link) => !exists(link) && link.status !== "forbidden");
  return isMixed ? ["existing", "listed", "design"] : ["listed", "design"];
}

export function subjectInView(
  network: Network,
  chosen: Subject | null,
  hasDesign: boolean,
): Subject {
  const subjects = subjectsOf(network);
  if (chosen === null) return hasDesign ? "design" : subjects[0];
  return subjects.includes(chosen) ? chosen : "listed";
}

export function networkTopology(plan: Plan, subject: Exclude<Subject, "design">): Topology {
  const topology = listedTopology(plan);
  return subject === "listed" ? topology : { ...topology, links: topology.links.filter(exists) };
}
