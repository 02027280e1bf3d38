import { EventEmitter } from "node:events";
import { expect, it, vi } from "vitest";
import { confinePages } from "../../main/confinement";

const { app, session } = vi.hoisted(() => ({
  app: { on: vi.fn() },
  session: {
    webRequest: { onBeforeRequest: vi.fn() },
    setSpellCheckerEnabled: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
    setPermissionRequestHandler: vi.fn(),
  },
}));
vi.mock("electron", () => ({ app, session: { defaultSession: session } }));

confinePages();

it.each([
  ["app://menger/assets/index.js", false],
  ["blob:app://menger/1", false],
  ["https://menger.example/", true],
  ["wss://menger.example/", true],
  ["file:///a.menger", true],
])("answers a request for %s with cancel: %s", (url, cancel) => {
  const answer = vi.fn();
  session.webRequest.onBeforeRequest.mock.lastCall![0]({ url }, answer);
  expect(answer).toHaveBeenCalledWith({ cancel });
});

it("lets no page navigate or open a window", () => {
  const page = Object.assign(new EventEmitter(), { setWindowOpenHandler: vi.fn() });
  app.on.mock.lastCall![1]({}, page);
  const navigation = new Event("navigate", { cancelable: true });
  page.emit("will-frame-navigate", navigation);
  expect(navigation.defaultPrevented).toBe(true);
  expect(page.setWindowOpenHandler.mock.lastCall![0]()).toEqual({ action: "deny" });
});

it.each([
  ["clipboard-read", true],
  ["geolocation", false],
  ["openExternal", false],
])("answers a request for the permission %s with %s", (permission, granted) => {
  const answer = vi.fn();
  session.setPermissionRequestHandler.mock.lastCall![0](null, permission, answer);
  expect(answer).toHaveBeenCalledWith(granted);
  expect(session.setPermissionCheckHandler.mock.lastCall![0](null, permission)).toBe(granted);
});
