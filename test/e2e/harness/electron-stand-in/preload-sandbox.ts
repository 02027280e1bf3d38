/** Runs in the page, sent as text: the renderer's side of Electron, as a sandboxed preload has it. */
export function runPreload(preload: (require: (name: string) => unknown) => void): void {
  if (window !== window.top) return;
  type Listener = (...args: unknown[]) => void;
  const outside = window as unknown as {
    standInInvoke(channel: string, args: unknown[]): Promise<unknown>;
    standInDeliver(channel: string, args: unknown[]): void;
    standInPaths?: Record<string, string>;
  };
  const listeners: [string, Listener][] = [];
  outside.standInDeliver = (channel, args) => {
    for (const [name, listener] of listeners) if (name === channel) listener({}, ...args);
  };

  /** What contextBridge lets through: copies, with no classes, and of an error only its message. */
  function cross(value: unknown): unknown {
    if (typeof value === "function") {
      return (...args: unknown[]) => cross(value(...args.map(cross)));
    }
    if (typeof value !== "object" || value === null || value instanceof Blob) return value;
    if (value instanceof Promise) return value.then(cross, (error) => Promise.reject(cross(error)));
    if (value instanceof Error) return new Error(value.message);
    if (value instanceof Uint8Array) return value.slice();
    if (Array.isArray(value)) return value.map(cross);
    if (Object.getPrototypeOf(value) !== Object.prototype) {
      throw new TypeError(`A ${value.constructor.name} cannot cross the context bridge`);
    }
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, cross(each)]));
  }

  const electron = {
    contextBridge: {
      exposeInMainWorld: (name: string, api: unknown) =>
        Object.defineProperty(window, name, { value: Object.freeze(cross(api)) }),
    },
    ipcRenderer: {
      invoke: async (channel: string, ...args: unknown[]) =>
        outside.standInInvoke(channel, structuredClone(args)),
      on: (channel: string, listener: Listener) => void listeners.push([channel, listener]),
    },
    webUtils: {
      getPathForFile(file: unknown) {
        if (!(file instanceof File)) throw new TypeError("getPathForFile expects a File");
        return outside.standInPaths?.[file.name] ?? "";
      },
    },
  };
  preload((name) => {
    if (name !== "electron") throw new Error(`A sandboxed preload cannot require ${name}`);
    return electron;
  });
}
