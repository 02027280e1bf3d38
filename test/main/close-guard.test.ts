import { EventEmitter } from "node:events";
import { expect, it, vi } from "vitest";
import { guardClosing } from "../../main/close-guard";

it.each([
  { edited: false, crashed: false, events: [], asks: false },
  { edited: true, crashed: false, events: [], asks: true },
  { edited: true, crashed: true, events: [], asks: false },
  { edited: true, crashed: false, events: ["unresponsive"], asks: false },
  { edited: true, crashed: false, events: ["unresponsive", "responsive"], asks: true },
])("holds back a close only if the page can ask about changes: %j", (state) => {
  const window = Object.assign(new EventEmitter(), {
    setDocumentEdited: vi.fn(),
    webContents: { isCrashed: () => state.crashed },
  });
  const askPage = vi.fn();
  guardClosing(window as never, askPage).setEdited(state.edited);
  for (const event of state.events) window.emit(event);
  const close = new Event("close", { cancelable: true });
  window.emit("close", close);
  expect(close.defaultPrevented).toBe(state.asks);
  expect(askPage).toHaveBeenCalledTimes(state.asks ? 1 : 0);
});
