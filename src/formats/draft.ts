/** What a reader found in one file, before anything is checked, paired, dropped or estimated. */
import type { Link, Network, Site, Weights, PathLimit } from "../network/model";
import type { TableMapping } from "./tables/mapping";

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

interface Placed {
  /** Where in the file, for messages: "line 12", "sheet Links, row 5", "feature 3". */
  readonly place: string;
}

interface Identified {
  /** The id is a feature's number or a line's name, which another file may use for something else. */
  readonly hasMadeUpId?: boolean;
}

export type DraftSite = Site & Placed & Identified;

/** `source` and `target` are a site's id or, failing that, its name. */
export type DraftLink = Omit<Link, "id"> &
  Placed &
  Identified & {
    readonly id?: string;
    /** Its ends were found on the map, and are the ids that those sites have in the network. */
    readonly isJoined?: boolean;
  };

/** A link whose ends may yet have to be found from its line. */
export type LooseLink = Omit<DraftLink, "source" | "target"> &
  Partial<Pick<Link, "source" | "target">>;

/** New values for the link of this id, as in a price list that names no sites. */
export type LinkUpdate = Omit<Link, "source" | "target"> & Placed;

/** A row of a table of path limits. Its ends are as written, and an empty target is the hubs. */
export interface DraftPairLimit extends Placed {
  readonly source: string;
  readonly target: string;
  readonly limits: PathLimit;
}

export interface Draft {
  readonly name?: string;
  /** Absent where the file gives no positions. */
  readonly coordinates?: Network["coordinates"];
  /** Absent where the file lists links alone: their ends are then the sites. */
  readonly sites?: readonly DraftSite[];
  /** What a file of links says of their ends. It counts only where no file lists sites. */
  readonly mentionedSites?: readonly DraftSite[];
  readonly links: readonly DraftLink[];
  /** The links of a map layer. `joinLines` moves them to `links`, once the sites of all files are known. */
  readonly lines?: readonly LooseLink[];
  /** The sites that `joinLines` added. They are new, and their ids are free. */
  readonly junctions?: readonly Site[];
  readonly linkUpdates?: readonly LinkUpdate[];
  readonly pairLimits?: readonly DraftPairLimit[];
  /**
   * `undirected`: every record is a link. `oneWay`: a record pairs with a reverse where it has one.
   * `unknown`: records pair up only if every one has its reverse at the same cost.
   */
  readonly directions: "undirected" | "oneWay" | "unknown";
  readonly weights?: Weights;
  /** The currency that the file's costs are marked with. */
  readonly currency?: string;
  readonly tables?: readonly TableMapping[];
  readonly warnings: readonly string[];
  /** Faults that the reader could read past, so that all of a file's are reported together. */
  readonly problems: readonly (Placed & { readonly message: string })[];
}
