import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { TestContext } from "vitest";

/** Published networks and reference costs, which are kept beside the checkout and not in it. */
export const sharedPath = (path: string) =>
  fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export const hasShared = existsSync(sharedPath("data"));

export const skipWithoutShared = (context: TestContext) =>
  context.skip(!hasShared, "the published networks are not in ../shared");
