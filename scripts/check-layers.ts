/** Runs dependency-cruiser, which by itself passes when it could not read the source at all. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { cruise, format, type ICruiseResult } from "dependency-cruiser";
import extractOptions from "dependency-cruiser/config-utl/extract-depcruise-options";
import extractTsConfig from "dependency-cruiser/config-utl/extract-ts-config";
import { ROOT } from "./root";

const FOLDERS = ["src", "main", "renderer"];

const options = await extractOptions(join(ROOT, ".dependency-cruiser.js"));
const tsConfig = extractTsConfig("tsconfig.json");
const { output } = await cruise(FOLDERS, options, options.enhancedResolveOptions, { tsConfig });
const result = output as ICruiseResult;
console.log((await format(result, { outputType: "err" })).output);

const cruised = new Set(result.modules.map(({ source }) => source));
const missed = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
    .filter((file) => /\.tsx?$/.test(file) && !cruised.has(file)),
);
if (missed.length > 0) console.error(`Not cruised: ${missed.join(", ")}`);
if (missed.length > 0 || cruised.size === 0 || result.summary.error > 0) process.exitCode = 1;
