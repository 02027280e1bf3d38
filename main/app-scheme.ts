/** The page comes from app://menger/, which reaches the built page's files and nothing else. */
import { join } from "node:path";
import { protocol } from "electron";
import { readAppFile } from "../src/node/app-files";
import { APP_SCHEME, APP_URL } from "./app-url";

const REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** By address, for as long as each is being printed. */
const reports = new Map<string, string>();

/** Must be called before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

export function serveAppScheme(): void {
  protocol.handle(APP_SCHEME, async ({ url }) => {
    const report = reports.get(url);
    if (report !== undefined) {
      const headers = {
        "Content-Type": "text/html; charset=utf-8",
        "Content-Security-Policy": REPORT_POLICY,
      };
      return new Response(report, { headers });
    }
    const folder = join(__dirname, "..", "renderer");
    const file = url.startsWith(APP_URL) ? await readAppFile(folder, new URL(url).pathname) : null;
    return new Response(file?.body, { status: file ? 200 : 404, headers: file?.headers });
  });
}

/** Gives a report an address outside the app's origin while `use` runs. A data: URL is too short. */
export async function withReportUrl<Result>(
  html: string,
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  const url = `${APP_SCHEME}://report/${crypto.randomUUID()}`;
  reports.set(url, html);
  try {
    return await use(url);
  } finally {
    reports.delete(url);
  }
}
