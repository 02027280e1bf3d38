/** What a reader and a writer are. `registry.ts` lists them. */
import type { Network } from "../network/model";
import type { Project } from "../network/project";
import type { SolveResult } from "../network/result";
import type { Draft } from "./draft";
import type { Feature } from "./losses";
import type { Source } from "./source";
import type { TableChoices } from "./tables/mapping";

export interface FormatName {
  /** What `menger info` reports. */
  readonly id: string;
  readonly label: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
}

export interface ReadChoices extends TableChoices {
  /** By how many metres lines and sites may miss each other and still be joined. */
  readonly snap?: number;
}

export interface Reader extends FormatName {
  /** A cheap look at the content. The first reader to say yes gets the file; else the extension decides. */
  recognises(source: Source): boolean;
  /** Throws an InputError where it cannot read on. */
  read(source: Source, choices: ReadChoices): Draft | Promise<Draft>;
  /** Takes the place of `read` for several files of this format, where they must be joined first. */
  readTogether?(sources: readonly Source[], choices: ReadChoices): Draft | Promise<Draft>;
}

export interface Export {
  readonly project: Project;
  /** The result of `project.plan`, where the design is to be written and not the whole network. */
  readonly result?: SolveResult;
}

export interface WriterInput extends Export {
  /** What to write: the project's network, with the design's links for its own if there is a result. */
  readonly network: Network;
}

export interface Writer {
  readonly id: string;
  readonly label: string;
  /** In lower case, with the dot. The longest that ends a file's name picks its writer. */
  readonly extension: string;
  readonly mediaType: string;
  readonly needsResult?: boolean;
  /** What the format has no place for. The planner is told of each that the network has. */
  readonly lacks: readonly Feature[];
  /** It keeps the requirement and the rules for candidates and costs, or is never read back. */
  readonly losesNoRules?: boolean;
  /** The writer that takes over for a network with no links. */
  readonly forSitesAlone?: Writer;
  /** Why the format cannot hold this network at all, if it cannot. */
  refusal?(network: Network): string | null;
  /** Text is saved as UTF-8. */
  write(input: WriterInput): string | Uint8Array | Promise<string | Uint8Array>;
}
