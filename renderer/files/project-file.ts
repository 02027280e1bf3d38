/** Which file the open project belongs to, and what it is called. */
import { create } from "zustand";
import { PROJECT_EXTENSION } from "../../src/formats/project-file";
import type { Project } from "../../src/network/project";
import type { FileRef } from "../host/host";
import { currentNetwork, openProject, useProject } from "../store/project";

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

export function projectTitle(): string {
  const fileName = useProjectFile.getState().name;
  return fileName?.slice(0, -PROJECT_EXTENSION.length) || currentNetwork().name || "Untitled";
}

/** What heads a picture or a report. A network that was drawn has no name but its file's. */
export const networkTitle = (): string => currentNetwork().name || projectTitle();

export function useProjectTitle(): string {
  useProjectFile();
  return useProject(projectTitle);
}

/** The project's title as a name that every system allows. */
export function suggestedName(ending: string): string {
  const safe = projectTitle()
    .replace(/[\\/:*?"<>|\p{Cc}]+/gu, " ")
    .replace(/^[\s.]+/, "");
  return `${[...safe].slice(0, 100).join("").trim() || "Untitled"}${ending}`;
}
