import type { Project } from "../../../src/network/project";
import { projectFromText } from "../../../src/network/project-file";

export interface Example {
  /** The name of its file in assets/examples, without the extension. */
  readonly id: string;
  readonly title: string;
  /** What it teaches, in one line. */
  readonly lesson: string;
  readonly load: () => Promise<Project>;
}

const FILES = import.meta.glob<string>("../../../assets/examples/*.menger", {
  query: "?raw",
  import: "default",
});

function example(id: string, title: string, lesson: string): Example {
  const name = `${id}.menger`;
  const load = async (): Promise<Project> =>
    projectFromText(await FILES[`../../../assets/examples/${name}`](), name);
  return { id, title, lesson, load };
}

export const EXAMPLES: readonly Example[] = [
  example(
    "national-backbone",
    "National backbone",
    "Three paths between 30 cities make a mesh. Ask for two, and you get one very long ring.",
  ),
  example(
    "metro-network",
    "Metro network",
    "Two links over one bridge fail together, so the design pays for a second crossing.",
  ),
  example(
    "island-hub",
    "Island hub",
    "Surviving any cable cut is cheap. Surviving the loss of the hub takes a subsea cable.",
  ),
  example(
    "island-crossings",
    "Island crossings",
    "Priced as trench, the ring strides over the sea. Give water a price, and it keeps to land.",
  ),
  example(
    "data-centres",
    "Two data centres",
    "Every city stays within 5 ms of a data centre, even after a failure. Lift the limit to see its price.",
  ),
  example(
    "town-streets",
    "Town streets",
    "Routes follow the streets to two hubs. A clinic on a dead end is protected as far as it can be.",
  ),
  example(
    "regional-upgrade",
    "Regional upgrade",
    "The least to add to an existing network that has spurs, core sites and a shared duct.",
  ),
];
