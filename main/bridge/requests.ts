/** The one door from the page: every request's sender and payload are checked here. */
import type { WebContents } from "electron";
import { z } from "zod";
import type { Reply, Requests, Notices } from "../../src/host/bridge";
import { InputError } from "../../src/network/input-error";
import { APP_URL } from "../app-url";
import { PAYLOADS } from "./payloads";

export type Handlers = {
  readonly [Name in keyof Requests]: (
    ...args: Parameters<Requests[Name]>
  ) => ReturnType<Requests[Name]> | Promise<ReturnType<Requests[Name]>>;
};

interface Frame {
  readonly url: string;
}

/** As much of Electron's WebContents as we need. Its `ipc` hears this page and no other. */
export interface Page {
  readonly mainFrame: Frame;
  readonly ipc: {
    handle(
      channel: string,
      listener: (event: { readonly senderFrame: Frame | null }, ...args: unknown[]) => unknown,
    ): void;
  };
}

export function answerRequests(page: Page, handlers: Handlers): void {
  for (const name of Object.keys(PAYLOADS) as (keyof Requests)[]) {
    page.ipc.handle(name, async ({ senderFrame }, ...payload) => {
      if (senderFrame !== page.mainFrame || !senderFrame.url.startsWith(APP_URL)) {
        throw new Error(`Refused ${name}: it did not come from the app's page.`);
      }
      return answer(handlers, name, payload);
    });
  }
}

async function answer<Name extends keyof Requests>(
  handlers: Handlers,
  name: Name,
  payload: unknown,
): Promise<Reply<ReturnType<Requests[Name]>>> {
  const schema: z.ZodType<Parameters<Requests[Name]>> = PAYLOADS[name];
  const checked = schema.safeParse(payload);
  if (!checked.success) throw new Error(`Refused ${name}: ${z.prettifyError(checked.error)}`);
  try {
    return { value: await handlers[name](...checked.data) };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

export type Notify = <Name extends keyof Notices>(name: Name, ...args: Notices[Name]) => void;

export function notifier(page: WebContents): Notify {
  return (name, ...args) => {
    if (!page.isDestroyed() && !page.isCrashed()) page.send(name, ...args);
  };
}
