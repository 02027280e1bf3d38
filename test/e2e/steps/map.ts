/** The map is a canvas, so these steps ask Cytoscape what it has drawn, and where. */
import { expect, type Locator, type Page } from "@playwright/test";
import type { Core } from "cytoscape";
import type { Point } from "../../../src/picture/geometry";

export interface Drawn {
  readonly id: string;
  /** On the page: a site's centre, or a link's middle. */
  readonly at: Point;
  readonly selected: boolean;
}

export const map = (page: Page): Locator => page.getByRole("application", { name: "Map" });

export function drawn(page: Page, kind: "sites" | "links"): Promise<Drawn[]> {
  return page.locator(".map-graph").evaluate(async (container, kind) => {
    await new Promise(requestAnimationFrame);
    const { cy } = (container as unknown as { _cyreg: { cy: Core } })._cyreg;
    const { left, top } = container.getBoundingClientRect();
    const elements = kind === "sites" ? cy.nodes(".site") : cy.edges();
    return elements.map((element) => {
      const { x, y } = element.isEdge() ? element.renderedMidpoint() : element.renderedPosition();
      return {
        id: element.data("item").id,
        at: { x: left + x, y: top + y },
        selected: element.selected(),
      };
    });
  }, kind);
}

export async function drawnIds(page: Page, kind: "sites" | "links"): Promise<string[]> {
  return (await drawn(page, kind)).map(({ id }) => id).sort();
}

export async function pointOf(page: Page, kind: "sites" | "links", id: string): Promise<Point> {
  await expect.poll(() => drawnIds(page, kind)).toContain(id);
  return (await drawn(page, kind)).find((item) => item.id === id)!.at;
}

export async function clickSite(page: Page, id: string): Promise<void> {
  const { x, y } = await pointOf(page, "sites", id);
  await page.mouse.click(x, y);
}

export async function clickLink(page: Page, id: string): Promise<void> {
  const { x, y } = await pointOf(page, "links", id);
  await page.mouse.click(x, y);
}

export async function drag(page: Page, from: Point, to: Point): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

/** Starts a new project on a grid, with sites S1, S2 and so on at these points of the page. */
export async function drawSites(page: Page, points: readonly Point[]): Promise<void> {
  await page.getByRole("button", { name: "New on a grid" }).click();
  await expect(map(page)).toBeVisible();
  for (const { x, y } of points) await page.mouse.click(x, y);
  await page.keyboard.press("Escape");
}
