import { join, resolve } from "node:path";
import { ROOT } from "../../../scripts/root";

/** Where the app under test is built. */
export const BUILD = resolve(process.env.MENGER_BUILD ?? join(ROOT, "dist"));
