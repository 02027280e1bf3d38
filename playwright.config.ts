import { join } from "node:path";
import { defineConfig } from "@playwright/test";
import type { Form } from "./test/e2e/harness/app";
import { BUILD } from "./test/e2e/harness/build-folder";
import { installedChromium } from "./test/e2e/harness/chromium";

const FORMS: Form[] = ["browser", "stand-in", "electron"];

/** They touch nothing that the stand-in does otherwise than a browser. */
const OF_THE_PAGE_ALONE = ["accessibility", "answers", "editing", "figures", "map", "tables"];
const IGNORED: Record<Form, string[]> = {
  browser: ["desktop*"],
  "stand-in": ["browser*", "watch", ...OF_THE_PAGE_ALONE],
  electron: ["browser*", "watch"],
};

export default defineConfig<{ form: Form }>({
  testDir: "test/e2e",
  testMatch: "*.spec.ts",
  globalSetup: "./test/e2e/harness/global-setup.ts",
  outputDir: process.env.MENGER_BUILD ? join(BUILD, "test-results") : "test-results",
  forbidOnly: Boolean(process.env.CI),
  workers: process.env.CI ? 2 : 1,
  // For a crash of Chromium itself. A test that needs its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: process.env.CI ? "dot" : "list",
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 20_000,
    launchOptions: { executablePath: installedChromium() },
  },
  projects: FORMS.map((form) => ({
    name: form,
    use: { form },
    testIgnore: IGNORED[form].map((name) => `${name}.spec.ts`),
  })),
});
