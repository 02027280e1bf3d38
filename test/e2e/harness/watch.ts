import type { BrowserContext } from "@playwright/test";

/** Notes every console error, uncaught error, breach of the CSP and request outside `origin`. */
export async function watch(
  context: BrowserContext,
  origin: string,
  faults: string[],
): Promise<void> {
  const isOutside = ({ href }: URL): boolean =>
    !href.startsWith(origin) && !/^(blob|data):/.test(href);
  context.on("console", (message) => {
    if (message.type() === "error") faults.push(`Console: ${message.text()}`);
  });
  context.on("weberror", (error) => faults.push(`Uncaught: ${error.error().stack}`));
  await context.route(isOutside, (route) => {
    faults.push(`Outside request: ${route.request().url()}`);
    return route.abort();
  });
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) =>
      console.error(
        `${event.violatedDirective} blocked ${event.blockedURI} in ${event.sourceFile}`,
      ),
    ),
  );
}
