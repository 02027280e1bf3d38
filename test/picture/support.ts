import { SaxesParser } from "saxes";
import type { Network } from "../../src/network/model";

/** Sites by id with their x and y, or null for no position, and links written "a-b". */
export function networkOf(
  coordinates: Network["coordinates"],
  places: Record<string, [number, number] | null>,
  links = "",
): Network {
  return {
    coordinates,
    sites: Object.entries(places).map(([id, at]) =>
      at ? { id, position: { x: at[0], y: at[1] } } : { id },
    ),
    links: (links.match(/\S+/g) ?? []).map((id) => {
      const [source, target] = id.split("-");
      return { id, source, target };
    }),
  };
}

/** The elements and texts of a document. It throws unless the document is well-formed XML. */
export function parsed(xml: string): { tags: Set<string>; texts: string[] } {
  const tags = new Set<string>();
  const texts: string[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => tags.add(name));
  parser.on("text", (text) => texts.push(text));
  parser.write(xml).close();
  return { tags, texts };
}
