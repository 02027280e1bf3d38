import { fork, type ChildProcess } from "node:child_process";
import { EventEmitter } from "node:events";
import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";

const PARENT_PORT = fileURLToPath(new URL("parent-port.cjs", import.meta.url));

/** A child process with the ways of Electron's UtilityProcess. */
export class UtilityProcess extends EventEmitter {
  /** Only while it runs. */
  pid: number | undefined;
  readonly child: ChildProcess;

  constructor(
    script: string,
    readonly serviceName?: string,
  ) {
    super();
    if (!isAbsolute(script)) throw new Error("utilityProcess.fork needs an absolute path");
    this.child = fork(script, {
      execArgv: ["--require", PARENT_PORT, "--unhandled-rejections=warn"],
      serialization: "advanced",
    });
    this.child.on("spawn", () => {
      this.pid = this.child.pid;
      this.emit("spawn");
    });
    this.child.on("message", (message) => this.emit("message", message));
    this.child.on("close", (code) => {
      this.pid = undefined;
      this.emit("exit", code ?? 9);
    });
  }

  postMessage(message: unknown): void {
    // A message to a process that has ended is dropped without a word.
    this.child.send(structuredClone(message) as object, () => undefined);
  }

  kill(): boolean {
    return this.pid !== undefined && this.child.kill();
  }
}
