import { expect, test } from "@playwright/test";
import { watch } from "./harness/watch";

test("the harness notices every kind of fault", async ({ context }) => {
  const faults: string[] = [];
  await watch(context, "about:", faults);
  const page = await context.newPage();
  // The request is aborted inside the browser, and its name could not be resolved in any case.
  await page.setContent(`
    <meta http-equiv="Content-Security-Policy" content="style-src 'none'">
    <style>p { color: red }</style>
    <img src="http://outside.invalid/">
    <script>console.error("said"); throw new Error("thrown");</script>`);
  for (const fault of ["Console: said", "Error: thrown", "Outside request", "style-src"]) {
    await expect.poll(() => faults.join("\n")).toContain(fault);
  }
});
