import { closest, distance } from "fastest-levenshtein";
import { groupBy } from "../../network/collections";
import type { Site } from "../../network/model";
import { listed, quoted } from "../../text/words";
import { wordsOf } from "../text/words";

const LONGEST_COMPARED = 64;
/** A name is close if no more than about one letter in this many is wrong. */
const LETTERS_A_SLIP = 3;

/** The same for names that differ only in letter case, spacing or how an accent is encoded. */
export const folded = (text: string): string =>
  text.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();

/** Finds the site that a link's end means: by id, else by name, else by either, loosely spelled. */
export class SiteFinder {
  readonly #byId: ReadonlyMap<string, readonly Site[]>;
  readonly #byName: ReadonlyMap<string | undefined, readonly Site[]>;
  readonly #loosely = new Map<string, Site[]>();
  readonly #looseMatches = new Set<string>();

  constructor(sites: readonly Site[]) {
    this.#byId = groupBy(sites, (site) => site.id);
    this.#byName = groupBy(sites, (site) => site.name);
    for (const site of sites) {
      for (const key of new Set([folded(site.id), folded(site.name ?? site.id)])) {
        if (!this.#loosely.get(key)?.push(site)) this.#loosely.set(key, [site]);
      }
    }
  }

  /** The references that were taken to mean a site that is spelled otherwise. */
  get looseMatches(): string[] {
    return [...this.#looseMatches].map(quoted);
  }

  /** Undefined where the reference means no site, or several. */
  find(reference: string): Site | undefined {
    const exact = this.#exactly(reference);
    const sites = exact ?? this.#loosely.get(folded(reference));
    if (sites?.length !== 1) return undefined;
    if (!exact) this.#looseMatches.add(reference);
    return sites[0];
  }

  explainMiss(reference: string, lead = `there is no site ${quoted(reference)}.`): string {
    const namesakes = this.#exactly(reference) ?? this.#loosely.get(folded(reference));
    if (namesakes) {
      const ids = listed(namesakes.map((site) => quoted(site.id)));
      return `${quoted(reference)} is the name of several sites. Use an id: they are ${ids}.`;
    }
    const nearest = this.#nearest(reference);
    const hint = nearest === undefined ? "" : ` Did you mean ${quoted(nearest)}?`;
    return `${lead}${hint} Correct it, or add the site.`;
  }

  #exactly(reference: string): readonly Site[] | undefined {
    return this.#byId.get(reference) ?? this.#byName.get(reference);
  }

  #nearest(reference: string): string | undefined {
    const keys = [...this.#loosely.keys()].filter((key) => key.length <= LONGEST_COMPARED);
    if (keys.length === 0) return undefined;
    // A spreadsheet turns 007 into 7.
    const sameNumber = keys.find((key) => Number(key) === Number(reference));
    const wanted = folded(reference).slice(0, LONGEST_COMPARED);
    const plain = keys.find(
      (key) => wordsOf(key).join("") === (wordsOf(wanted).join("") || wanted),
    );
    const nearest = closest(wanted, keys);
    const slips = Math.round(Math.max(wanted.length, nearest.length) / LETTERS_A_SLIP);
    const key = sameNumber ?? plain ?? (distance(wanted, nearest) <= slips ? nearest : undefined);
    if (key === undefined) return undefined;
    const site = this.#loosely.get(key)?.[0];
    return site && (folded(site.id) === key ? site.id : site.name);
  }
}
