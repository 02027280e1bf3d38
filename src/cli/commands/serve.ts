import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { InputError } from "../../network/input-error";
import { readAppFile } from "../../node/app-files";
import { warn } from "../terminal";

const LOOPBACK = "127.0.0.1";
/** A browser keeps recent projects and unsaved work by address, so we keep to one where we can. */
const USUAL_PORT = 6364;

export interface AppServer {
  readonly address: string;
  close(): void;
}

/** The `serve` command. It runs until the process is stopped. */
export async function serve(port?: number): Promise<void> {
  const folder = join(__dirname, "..", "renderer");
  const { address } = await serveFolder(folder, port ?? USUAL_PORT).catch((error: unknown) => {
    if (port !== undefined || !(error instanceof InputError)) throw error;
    warn([
      `Port ${USUAL_PORT} is in use, so the address is another than usual. A browser keeps unsaved work and recent ` +
        `projects by address: those of earlier visits are at http://${LOOPBACK}:${USUAL_PORT}/, once Menger is served there.`,
    ]);
    return serveFolder(folder, 0);
  });
  console.log(`Menger is at ${address}`);
  console.error("Open that address in a browser. Ctrl-C stops the server.");
}

/** Port 0 takes any free one. */
export async function serveFolder(folder: string, port: number): Promise<AppServer> {
  const server = createServer((request, response) => void answer(folder, request, response));
  await listen(server, port);
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const inUse = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    const cause = inUse ? "Another program is using this port" : "This port cannot be used";
    throw InputError.at(`--port ${port}`, `${cause}. Choose another, or leave the option out.`);
  }
}

async function answer(
  folder: string,
  { method, url = "", headers }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  // Another site can point a name of its own at this machine, but then that name is the Host.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? "")) {
    response.writeHead(403).end();
  } else if (method !== "GET" && method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
  } else {
    const file = await readAppFile(folder, url.split("?")[0]);
    response.writeHead(file ? 200 : 404, file?.headers).end(file?.body);
  }
}
