import { describe, expect, it, vi } from "vitest";
import { PAYLOADS } from "../../../main/bridge/payloads";
import { answerRequests, type Handlers, type Page } from "../../../main/bridge/requests";
import { InputError } from "../../../src/network/input-error";
import { projectOf } from "../../../src/network/project";

const { plan } = projectOf({ coordinates: "plane", sites: [{ id: "a" }], links: [] });
const bytes = new Uint8Array(1);

function connectedPage(url = "app://menger/") {
  const listeners = new Map<string, Parameters<Page["ipc"]["handle"]>[1]>();
  const page: Page = { mainFrame: { url }, ipc: { handle: (name, on) => listeners.set(name, on) } };
  const handler = vi.fn();
  const handlers = Object.fromEntries(Object.keys(PAYLOADS).map((name) => [name, handler]));
  answerRequests(page, handlers as unknown as Handlers);
  const sendFrom = (senderFrame: Page["mainFrame"] | null, name: string, ...args: unknown[]) =>
    listeners.get(name)!({ senderFrame }, ...args);
  const send = (name: string, ...args: unknown[]) => sendFrom(page.mainFrame, name, ...args);
  return { handler, send, sendFrom };
}

describe("a request's sender", () => {
  it("is answered when it is the app's own page", async () => {
    const { handler, send } = connectedPage();
    handler.mockResolvedValue(true);
    await expect(send("exportFile", "a design.csv", bytes)).resolves.toEqual({ value: true });
    expect(handler).toHaveBeenCalledWith("a design.csv", bytes);
  });

  it.each(Object.keys(PAYLOADS))(
    "cannot ask %s from an inner or a vanished frame",
    async (name) => {
      const { handler, sendFrom } = connectedPage();
      await expect(sendFrom({ url: "app://menger/" }, name)).rejects.toThrow("did not come from");
      await expect(sendFrom(null, name)).rejects.toThrow("did not come from");
      expect(handler).not.toHaveBeenCalled();
    },
  );

  it.each(["app://report/1", "app://menger.example/", "file:///index.html", "about:blank"])(
    "is refused when the window shows %s",
    async (url) => {
      await expect(connectedPage(url).send("readRecovery")).rejects.toThrow("did not come from");
    },
  );
});

describe("a request's payload", () => {
  it.each<[string, ...unknown[]]>([
    ["exportFile", "../up.csv", bytes],
    ["exportFile", "..\\up.csv", bytes],
    ["exportFile", "C:drive.csv", bytes],
    ["exportFile", "null\0.csv", bytes],
    ["exportFile", "no extension", bytes],
    ["exportFile", "text.csv", "not bytes"],
    ["saveProject", null, "not a project.sh", ""],
    ["saveProject", { path: "a.menger" }, "a.menger", ""],
    ["openRecent"],
    ["readRecovery", "one too many"],
    ["chooseFiles", [{ name: "All", extensions: ["../*"] }]],
    ["startJob", "1", { plan: {}, settings: {} }],
    ["startJob", "1", { plan: { ...plan, requirement: { k: "2" } }, settings: {} }],
    ["setMenu", [{ id: "a", label: "A", menu: [], group: "", enabled: true }], false],
    ["setDocumentState", { title: "A", edited: "yes" }],
  ])("is refused for %s %j", async (name, ...args) => {
    const { handler, send } = connectedPage();
    await expect(send(name, ...args)).rejects.toThrow(`Refused ${name}`);
    expect(handler).not.toHaveBeenCalled();
  });

  it("reaches a job whole", async () => {
    const { handler, send } = connectedPage();
    const request = {
      plan: {
        ...plan,
        acceptUnavoidable: true,
        pathLimits: { maxHops: 3 },
        budgets: [10, Number.MAX_VALUE],
        corridors: { layers: [{ name: "roads", lines: [[0, 0, 1, 1]], attributes: [] }] },
      },
      settings: { gap: 0.1 },
      isCompared: true,
      start: [{ id: "1", source: "a", target: "b" }],
    };
    await send("startJob", "1", request);
    expect(handler).toHaveBeenCalledWith("1", request);
  });

  it("cannot give a menu entry a role", async () => {
    const { handler, send } = connectedPage();
    const item = { id: "a", label: "A", menu: ["File"], group: "", enabled: true };
    await send("setMenu", [{ ...item, role: "toggleDevTools" }], false);
    expect(handler).toHaveBeenCalledWith([item], false);
  });
});

it("sends the planner's problems as data, and our own faults as errors", async () => {
  const { handler, send } = connectedPage();
  handler.mockRejectedValueOnce(InputError.at("a.menger", "It is gone."));
  await expect(send("openRecent", "1")).resolves.toEqual({
    problems: [{ place: "a.menger", message: "It is gone." }],
  });
  handler.mockRejectedValueOnce(new TypeError("ours"));
  await expect(send("openRecent", "1")).rejects.toThrow("ours");
});
