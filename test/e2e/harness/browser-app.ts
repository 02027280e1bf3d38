import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { BrowserContext, Page } from "@playwright/test";
import type { App, Surroundings } from "./app";
import { BUILD } from "./build-folder";
import { answerPickers, offerFiles } from "./file-pickers";
import { watch } from "./watch";

export interface Served {
  readonly address: string;
  stop(): void;
}

/** Runs the built `menger serve`. */
export async function startServer(): Promise<Served> {
  const server = spawn(process.execPath, [join(BUILD, "cli/main.cjs"), "serve", "--port", "0"]);
  const ended = once(server, "exit").then(() => ["menger serve has ended"]);
  const [printed] = await Promise.race([once(server.stdout, "data"), ended]);
  const address = /http:\S+/.exec(String(printed))?.[0];
  if (!address) throw new Error(`No address in "${printed}"`);
  return { address, stop: () => server.kill() };
}

/** A worker cannot be killed from outside, so the page is given a way to end one with an error. */
function letSolversBeKilled(): void {
  window.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      super(url, options);
      if (!String(url).includes("solver-worker")) return;
      addEventListener("kill-solvers", () => {
        this.terminate();
        this.dispatchEvent(new ErrorEvent("error", { message: "killed" }));
      });
    }
  };
}

async function readRecoveryCopy(): Promise<string | null> {
  const answer = <Value>(request: IDBRequest<Value>): Promise<Value> =>
    new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  // To open a database is to make it, without the app's store.
  if (!(await indexedDB.databases()).some(({ name }) => name === "menger-recovery")) return null;
  const database = await answer(indexedDB.open("menger-recovery"));
  const [copy] = await answer(database.transaction("tabs").objectStore("tabs").getAll());
  database.close();
  return copy ?? null;
}

export async function startBrowserApp(
  context: BrowserContext,
  address: string,
  { folder, faults }: Surroundings,
): Promise<App> {
  await watch(context, address, faults);
  await context.addInitScript(letSolversBeKilled);
  const disk = await answerPickers(context);
  const openPage = async (): Promise<Page> => {
    const opened = await context.newPage();
    opened.on("download", (download) =>
      disk.emit("written", download.suggestedFilename(), (path: string) => download.saveAs(path)),
    );
    await opened.goto(address);
    return opened;
  };
  let page = await openPage();

  return {
    get page() {
      return page;
    },
    async menu(...labels) {
      for (const label of labels) {
        const entry = page.locator("[role^=menuitem]");
        await entry
          .filter({ has: page.getByText(label, { exact: true }) })
          .last()
          .click();
      }
    },
    async chooseFiles(paths, action) {
      await offerFiles(page, paths);
      await action();
    },
    async savedFile(action) {
      const written = once(disk, "written");
      await action();
      const [name, saveAs] = await written;
      await saveAs(join(folder, name));
      return join(folder, name);
    },
    solverCount: async () =>
      page.workers().filter((each) => each.url().includes("solver-worker")).length,
    recoveryCopy: () => page.evaluate(readRecoveryCopy),
    closeWindow: () => page.close({ runBeforeUnload: true }),
    killSolvers: () => page.evaluate(() => void dispatchEvent(new Event("kill-solvers"))),
    async crashAndRestart() {
      await page.close();
      return (page = await openPage());
    },
    stop: () => context.close(),
  };
}
