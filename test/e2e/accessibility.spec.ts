import { expect, test } from "./harness";
import { expectAccessible } from "./steps/accessibility";
import { solve } from "./steps/projects";

for (const theme of ["Light", "Dark"]) {
  test(`has no serious axe finding in the ${theme.toLowerCase()} theme`, async ({
    page,
    app,
    form,
  }) => {
    test.skip(form === "stand-in", "The page is the same as in the browser form");
    await app.menu("View", "Theme", theme);
    await expect(page.locator("html")).toHaveAttribute("data-theme", theme.toLowerCase());
    await expectAccessible(page);

    await page.getByRole("button", { name: "Regional upgrade" }).click();
    await solve(page);
    await page.keyboard.press("ControlOrMeta+j");
    await page.keyboard.press("n");
    await expectAccessible(page);

    for (const tab of await page.getByRole("tablist", { name: "Panels" }).getByRole("tab").all()) {
      await tab.click();
      await expectAccessible(page, "aside");
    }

    for (const key of ["ControlOrMeta+k", "F1", "?"]) {
      await page.keyboard.press(key);
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectAccessible(page, "[role=dialog]");
      await page.keyboard.press("Escape");
      await expect(page.getByRole("dialog")).toBeHidden();
    }
  });
}
