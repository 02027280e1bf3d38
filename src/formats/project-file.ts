/** `.menger` files among the other formats. src/network has their text, and its schema loads on first use. */
import { InputError } from "../network/input-error";
import { LIMITS } from "../network/limits";
import type { Project } from "../network/project";
import { megabytes } from "../text/words";
import type { Part } from "./assembly/findings";
import type { Writer } from "./format";
import { checkFileSize, type Source } from "./source";
import { checkShape, jsonOf } from "./syntax/json";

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

/** To be called before a project's text is written, so that it never replaces a file that opens. */
export function refuseTooLargeToOpen(text: string, name: string): void {
  try {
    checkFileSize(name, new TextEncoder().encode(text).length);
    checkShape(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw InputError.at(
      name,
      `It was not saved, since it would be too large to open again (${megabytes(LIMITS.fileBytes)} ` +
        `at most). Remove scenarios, the background or links that are not needed, and save again.`,
    );
  }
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
  losesNoRules: true,
  async write({ project, result }) {
    const { projectToText } = await import("../network/project-file");
    const latest = result ? { plan: project.plan, result } : project.latest;
    const text = projectToText({ ...project, latest });
    refuseTooLargeToOpen(text, "The project");
    return text;
  },
};
