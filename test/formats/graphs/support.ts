import type { SourceFile } from "../../../src/formats";
import { file, read, refusal } from "../support";

/** A file of some text or bytes, or of any other value as JSON. */
export const sample = (name: string, content: string | Uint8Array | object): SourceFile =>
  file(
    name,
    typeof content === "string" || content instanceof Uint8Array
      ? content
      : JSON.stringify(content),
  );

export async function readSample(...files: SourceFile[]) {
  const found = await read(files);
  return {
    ...found,
    pairs: found.links.map(({ source, target }) => `${source}>${target}`),
    currency: found.project.plan.costs.currency,
    warnings: found.warnings.join("\n"),
  };
}

export const refusalOf = async (...files: SourceFile[]) => (await refusal(files)).join("\n");
