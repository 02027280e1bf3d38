import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, type Locator, type Page } from "@playwright/test";
import type { Plan, Position } from "../../../src/network/model";
import { projectOf, type Project } from "../../../src/network/project";
import { projectFromText, projectToText } from "../../../src/network/project-file";
import type { App } from "../harness";

function planOf(positions: readonly Position[], k: number): Plan {
  const sites = positions.map((position, index) => ({ id: `${index + 1}`, position }));
  const { plan } = projectOf({ coordinates: "plane", sites, links: [] });
  return { ...plan, requirement: { k, connectivity: "node" } };
}

/** Its optimum is the outline, at a cost of 140. */
export const RECTANGLE = planOf(
  [0, 30].flatMap((x) => [0, 40].map((y) => ({ x, y }))),
  2,
);

/** Evenly scattered sites have so many designs of nearly one cost that no proof is near. */
export const ENDLESS = planOf(
  Array.from({ length: 3001 }, (_, i) => ({
    x: 1000 * ((i * Math.SQRT2) % 1),
    y: 1000 * ((i * i * Math.E) % 1),
  })),
  3,
);

export async function writeProject(folder: string, name: string, plan: Plan): Promise<string> {
  const path = join(folder, name);
  await writeFile(path, projectToText({ ...projectOf(plan.network), plan }));
  return path;
}

export async function readProject(path: string): Promise<Project> {
  return projectFromText(await readFile(path, "utf8"), path);
}

export const solveButton = (page: Page): Locator =>
  page.getByRole("banner").getByRole("button", { name: "Solve", exact: true });
export const result = (page: Page): Locator => page.getByRole("status", { name: "Result" });
export const editedMark = (page: Page): Locator => page.getByRole("banner").getByText("Edited");

export async function openFile(app: App, path: string): Promise<void> {
  await app.chooseFiles([path], () => app.menu("File", "Open…"));
  await expect(solveButton(app.page)).toBeEnabled();
}

export async function solve(page: Page): Promise<void> {
  await solveButton(page).click();
  await expect(result(page)).toContainText("Proven optimal");
}
