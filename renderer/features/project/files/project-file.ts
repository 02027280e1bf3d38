/** Which file the open project belongs to, and what it is called. */
import { create } from "zustand";
import { PROJECT_EXTENSION } from "../../../../src/formats/project-file";
import { type FileRef, safeFileName } from "../../../../src/host/host";
import type { Network } from "../../../../src/network/model";
import type { Project } from "../../../../src/network/project";
import { currentNetwork, openProject, useProject } from "../../../state/project";

interface ProjectFile {
  /** Null until the project has been saved. */
  readonly handle: string | null;
  readonly name: string | null;
}

export interface Origin extends Partial<FileRef> {
  /** The work exists nowhere else. */
  readonly dirty?: boolean;
}

export const useProjectFile = create<ProjectFile>(() => ({ handle: null, name: null }));

/** Replaces the open project without asking. */
export function showProject(project: Project, { dirty, handle, name }: Origin = {}): void {
  useProjectFile.setState({ handle: handle ?? null, name: name ?? null });
  openProject(project, { dirty });
}

export function titleOf(fileName: string | null, network: Network): string {
  return fileName?.slice(0, -PROJECT_EXTENSION.length) || network.name || "Untitled";
}

export const projectTitle = (): string => titleOf(useProjectFile.getState().name, currentNetwork());

/** What heads a picture or a report. A network that was drawn has no name but its file's. */
export const networkTitle = (): string => currentNetwork().name || projectTitle();

export function useProjectTitle(): string {
  useProjectFile();
  return useProject(projectTitle);
}

/** The project's title as a name that every system allows. */
export function suggestedName(ending: string): string {
  return safeFileName(projectTitle(), ending);
}
