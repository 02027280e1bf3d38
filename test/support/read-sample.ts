import { readFiles, type SourceFile } from "../../src/formats";
import { InputError } from "../../src/network/input-error";

/** A file of some text, or of a value as JSON. */
export function sample(name: string, content: string | Uint8Array | object): SourceFile {
  if (content instanceof Uint8Array) return { name, bytes: content };
  const text = typeof content === "string" ? content : JSON.stringify(content);
  return { name, bytes: new TextEncoder().encode(text) };
}

export async function readSample(...files: SourceFile[]) {
  const { format, project, warnings } = await readFiles(files);
  const { network, costs } = project.plan;
  const pairs = network.links.map(({ source, target }) => `${source}>${target}`);
  return { ...network, format, pairs, currency: costs.currency, warnings: warnings.join("\n") };
}

/** The message with which the files are refused. */
export async function refusalOf(...files: SourceFile[]): Promise<string> {
  try {
    await readFiles(files);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error("the files were read");
}
