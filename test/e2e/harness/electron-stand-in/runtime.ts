import type { EventEmitter } from "node:events";
import type { BrowserContext } from "@playwright/test";

/** Chromium has no app:// scheme. Requests to these origins are answered in place, with no socket. */
export const toBrowserUrl = (url: string): string =>
  url.replace(/^app:\/\/(\w+)/, "http://$1.localhost");
export const toAppUrl = (url: string): string =>
  url.replace(/^http:\/\/(\w+)\.localhost/, "app://$1");

/** What the parts of one running stand-in share. */
export interface Runtime {
  readonly context: BrowserContext;
  readonly faults: string[];
  readonly app: EventEmitter;
  ready: boolean;
}

export function requireReady({ ready }: Runtime, what: string): void {
  if (!ready) throw new Error(`${what} cannot be used before the app is ready`);
}

/** Emits an event as Electron does, and tells whether a listener prevented it. */
export function prevented(emitter: EventEmitter, name: string, ...args: unknown[]): boolean {
  const event = new Event(name, { cancelable: true });
  emitter.emit(name, event, ...args);
  return event.defaultPrevented;
}
