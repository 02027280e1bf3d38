import type { Route } from "@playwright/test";
import type { CustomScheme } from "electron";
import { requireReady, toAppUrl, type Runtime } from "./runtime";

type Filter = (details: { url: string }, answer: (verdict: { cancel: boolean }) => void) => void;

/** `protocol` and `session.webRequest`: a request passes the app's filter, then its handler. */
export class Scheme {
  private privileged: CustomScheme[] = [];
  private handler: ((request: { url: string }) => Promise<Response>) | undefined;
  private filter: Filter = (_details, answer) => answer({ cancel: false });

  constructor(private readonly runtime: Runtime) {}

  readonly webRequest = { onBeforeRequest: (filter: Filter) => void (this.filter = filter) };

  registerSchemesAsPrivileged(schemes: CustomScheme[]): void {
    if (this.runtime.ready) throw new Error("Schemes must be registered before the app is ready");
    this.privileged = schemes;
  }

  handle(name: string, handler: Scheme["handler"]): void {
    requireReady(this.runtime, "protocol.handle");
    const privileges = this.privileged.find(({ scheme }) => scheme === name)?.privileges;
    if (name !== "app" || !privileges?.standard || !privileges.secure) {
      throw new Error("Modules, workers and storage need a scheme that is standard and secure");
    }
    this.handler = handler;
  }

  readonly answer = async (route: Route): Promise<void> => {
    const url = toAppUrl(route.request().url());
    const { cancel } = await new Promise<{ cancel: boolean }>((answer) =>
      this.filter({ url }, answer),
    );
    // Fetching needs a privilege that the app does not ask for.
    const fetched = ["fetch", "xhr"].includes(route.request().resourceType());
    if (cancel || fetched || !this.handler) return route.abort();
    const response = await this.handler({ url });
    await route.fulfill({
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: Buffer.from(await response.arrayBuffer()),
    });
  };
}
