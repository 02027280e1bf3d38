import { EventEmitter } from "node:events";
import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import type { PrintToPDFOptions } from "electron";
import { runPreload } from "./preload-sandbox";
import { toAppUrl, toBrowserUrl, type Runtime } from "./runtime";

type Handler = (event: { senderFrame: object }, ...args: unknown[]) => unknown;

/** A Chromium page with the ways of Electron's WebContents. */
export class WebContents extends EventEmitter {
  readonly page: Promise<Page>;
  readonly mainFrame = { url: "" };
  readonly ipc = {
    handle: (channel: string, handler: Handler): void => {
      if (this.handlers.has(channel)) throw new Error(`A second handler for ${channel}`);
      this.handlers.set(channel, handler);
    },
  };
  private readonly handlers = new Map<string, Handler>();
  private destroyed = false;

  constructor(
    private readonly runtime: Runtime,
    preload: string | undefined,
  ) {
    super();
    this.page = this.open(preload);
  }

  isDestroyed = (): boolean => this.destroyed;
  isCrashed = (): boolean => false;

  /** Chromium's own pop-ups would be outside requests, which fail the test anyway. */
  setWindowOpenHandler(handler: () => { action: string }): void {
    if (handler().action !== "deny") this.runtime.faults.push("The page may open windows");
  }

  async loadURL(url: string): Promise<void> {
    const response = await (await this.page).goto(toBrowserUrl(url));
    if (!response?.ok()) throw new Error(`ERR_FAILED loading ${url}`);
  }

  send(channel: string, ...args: unknown[]): void {
    if (this.destroyed) throw new TypeError("Object has been destroyed");
    const message = [channel, structuredClone(args)] as const;
    const deliver = (page: Page): Promise<unknown> =>
      page.evaluate((sent) => Reflect.get(window, "standInDeliver")(...sent), message);
    this.page.then(deliver).catch((error) => {
      if (!this.destroyed) this.runtime.faults.push(`Sending ${channel}: ${error}`);
    });
  }

  /** Runs one of Chromium's editing commands with no key, as a menu's role does. */
  edit(command: string): void {
    void this.page.then(async (page) => {
      const session = await this.runtime.context.newCDPSession(page);
      await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", commands: [command] });
    });
  }

  async printToPDF({ pageSize, printBackground, preferCSSPageSize }: PrintToPDFOptions) {
    return (await this.page).pdf({ format: String(pageSize), printBackground, preferCSSPageSize });
  }

  async destroy(): Promise<void> {
    this.destroyed = true;
    await (await this.page).close();
  }

  private async open(preload: string | undefined): Promise<Page> {
    const page = await this.runtime.context.newPage();
    page.on("framenavigated", () => (this.mainFrame.url = toAppUrl(page.url())));
    if (preload === undefined) return page;
    await page.exposeBinding("standInInvoke", ({ frame }, channel: string, args: unknown[]) => {
      const isMain = frame === page.mainFrame();
      return this.invoke(isMain ? this.mainFrame : { url: toAppUrl(frame.url()) }, channel, args);
    });
    const source = await readFile(preload, "utf8");
    await page.addInitScript(`(${runPreload})((require) => {${source}\n})`);
    return page;
  }

  private async invoke(senderFrame: object, channel: string, args: unknown[]): Promise<unknown> {
    const handler = this.handlers.get(channel);
    try {
      if (!handler) throw new Error("No handler registered");
      return this.destroyed ? undefined : structuredClone(await handler({ senderFrame }, ...args));
    } catch (cause) {
      throw new Error(`Error invoking remote method '${channel}': ${cause}`, { cause });
    }
  }
}
