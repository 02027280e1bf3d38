import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import ts from "typescript";
import tsconfig from "../../tsconfig.json";
import { ROOT } from "../root";

/** The library's types. No code of others goes into them. */
export async function writeDeclarations(outDir: string): Promise<string[]> {
  const { options } = ts.convertCompilerOptionsFromJson(tsconfig.compilerOptions, ROOT);
  const emitting = {
    noEmit: false,
    noCheck: true,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
  };
  const program = ts.createProgram([join(ROOT, "src/index.ts")], {
    ...options,
    ...emitting,
    rootDir: join(ROOT, "src"),
    outDir,
  });
  if (program.emit().emitSkipped) throw new Error("The declarations could not be written.");
  // The library is CommonJS, and so its imports need no extensions.
  await writeFile(join(outDir, "package.json"), '{ "type": "commonjs" }\n');
  return [];
}
