import type { LinkEnds } from "../../src/network/result";

export const endsOf = (links: readonly LinkEnds[]): string[] =>
  links.flatMap(({ source, target }) => [source, target]);
