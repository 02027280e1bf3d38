import type { Draft } from "../draft";
import { WHOLE_FILE } from "../syntax/in-file";

/** One file's share of a network. */
export interface Part {
  readonly file: string;
  readonly draft: Draft;
}

export const placeIn = ({ file }: Part, { place }: { readonly place: string }): string =>
  place === WHOLE_FILE ? file : `${file}, ${place}`;
