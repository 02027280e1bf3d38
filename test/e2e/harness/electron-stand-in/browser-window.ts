import { EventEmitter } from "node:events";
import type { BrowserWindowConstructorOptions } from "electron";
import { prevented, requireReady, type Runtime } from "./runtime";
import { WebContents } from "./web-contents";

export class BrowserWindow extends EventEmitter {
  readonly webContents: WebContents;
  private title: string;

  constructor(
    runtime: Runtime,
    { title = "", webPreferences = {} }: BrowserWindowConstructorOptions,
  ) {
    super();
    requireReady(runtime, "BrowserWindow");
    const { sandbox, contextIsolation, nodeIntegration, preload } = webPreferences;
    if (!sandbox || !contextIsolation || nodeIntegration) {
      throw new Error("The stand-in has only sandboxed, isolated windows");
    }
    this.title = title;
    this.webContents = new WebContents(runtime, preload);
    runtime.app.emit("web-contents-created", {}, this.webContents);
  }

  isDestroyed = (): boolean => this.webContents.isDestroyed();
  isMinimized = (): boolean => false;
  getTitle = (): string => this.title;
  show = (): void => this.requireAlive();
  focus = (): void => this.requireAlive();
  setDocumentEdited = (): void => this.requireAlive();

  setTitle(title: string): void {
    this.requireAlive();
    this.title = title;
  }

  async loadURL(url: string): Promise<void> {
    await this.webContents.loadURL(url);
    this.emit("ready-to-show");
  }

  close(): void {
    if (!prevented(this, "close")) this.destroy();
  }

  destroy(): void {
    this.requireAlive();
    void this.webContents.destroy();
    this.emit("closed");
  }

  private requireAlive(): void {
    if (this.isDestroyed()) throw new TypeError("Object has been destroyed");
  }
}
