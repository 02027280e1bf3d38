import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { request, type IncomingMessage, type RequestOptions } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { serveFolder } from "../../src/cli/commands/serve";
import { scratchFolder } from "../support/scratch-folder";

async function startServer() {
  const outside = scratchFolder();
  const folder = join(outside, "renderer");
  mkdirSync(join(folder, "assets"), { recursive: true });
  writeFileSync(join(outside, "outside.txt"), "outside");
  for (const name of ["index.html", "assets/solver.wasm", ".hidden.txt", "plan.menger"]) {
    writeFileSync(join(folder, name), name);
  }
  const { address, close } = await serveFolder(folder, 0);
  onTestFinished(close);
  const ask = async (options: RequestOptions) => {
    const [response] = (await once(request(address, options).end(), "response")) as [
      IncomingMessage,
    ];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return { folder, address, ask };
}

it("serves the app on the loopback address", async () => {
  const { address, ask } = await startServer();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await ask({ path: "/?from=link" })).toMatchObject({ status: 200, body: "index.html" });
  expect((await ask({ path: "/assets/solver.wasm" })).headers).toMatchObject({
    "content-type": "application/wasm",
    "x-content-type-options": "nosniff",
  });
});

it.each([
  "/../outside.txt",
  "/assets/../../outside.txt",
  "/%2e%2e/outside.txt",
  "/..%2foutside.txt",
  "/..\\outside.txt",
  "/.hidden.txt",
  "/plan.menger",
  "/assets/",
  "/absent.js",
  "/%",
])("does not serve %s", async (path) => {
  expect(await (await startServer()).ask({ path })).toMatchObject({ status: 404, body: "" });
});

it.each([
  ["localhost:8000", 200],
  ["menger.example", 403],
  ["127.0.0.1.menger.example", 403],
])("answers the Host header %s with %i", async (host, status) => {
  expect(await (await startServer()).ask({ headers: { host } })).toMatchObject({ status });
});

it("takes nothing in", async () => {
  expect(await (await startServer()).ask({ method: "POST" })).toMatchObject({ status: 405 });
});

it("names a port that is in use", async () => {
  const { folder, address } = await startServer();
  const port = Number(new URL(address).port);
  await expect(serveFolder(folder, port)).rejects.toThrow(`--port ${port}: Another program`);
});
