/** `.menger` files among the other formats. src/network has their text, and its schema loads on first use. */
import type { Project } from "../network/project";
import type { Part } from "./assembly/part";
import type { Writer } from "./format";
import type { Source } from "./source";
import { jsonOf } from "./syntax/json";

export const PROJECT_EXTENSION = ".menger";

/** One that is damaged at its start still gets a project's messages. */
export const isProjectFile = ({ name, head }: Source): boolean =>
  head.startsWith("{") &&
  (/(?<!\\)"format"\s*:\s*"menger"/.test(head) || name.toLowerCase().endsWith(PROJECT_EXTENSION));

export async function readProject(source: Source, warnings: string[]): Promise<Project> {
  // For its limits on nesting and size, which keep a hostile file from filling memory.
  jsonOf(source);
  const { projectFromText } = await import("../network/project-file");
  return projectFromText(source.text, source.name, (message) => warnings.push(message));
}

/** A project's network, to be added to another. */
export function projectPart(file: string, { plan }: Project): Part {
  const { sites, links, ...rest } = plan.network;
  return {
    file,
    draft: {
      ...rest,
      sites: sites.map((site) => ({ ...site, place: `site ${site.id}` })),
      links: links.map((link) => ({ ...link, place: `link ${link.id}` })),
      directions: "undirected",
      currency: plan.costs.currency,
      warnings: [],
      problems: [],
    },
  };
}

export const projectWriter: Writer = {
  id: "menger",
  label: "Menger project",
  extension: PROJECT_EXTENSION,
  mediaType: "application/json",
  lacks: [],
  async write({ project, result }) {
    const { projectToText } = await import("../network/project-file");
    return projectToText(result ? { ...project, latest: { plan: project.plan, result } } : project);
  },
};
