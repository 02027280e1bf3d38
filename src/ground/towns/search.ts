/** Finds towns by name, whatever the case, accents and punctuation. */
import { groupBy } from "../../network/collections";
import { geodesicKm } from "../../network/geodesic";
import type { Position } from "../../network/model";
import { countryOf, type Gazetteer, type Town } from "./gazetteer";

export interface TownMatch {
  readonly town: Town;
  /** 0 where the names are the same, and 1 for what counts as much as a tenth of the people. */
  readonly doubt: number;
}

/** Letters that have no plain one inside them. */
const PLAIN: Readonly<Record<string, string>> = {
  ł: "l",
  ø: "o",
  đ: "d",
  ð: "d",
  ı: "i",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  þ: "th",
};

/** So Koeln is Köln, Aarhus is Århus, and St Albans is Saint Albans. */
export const townKey = (name: string): string =>
  name
    .normalize("NFKD")
    .replace(/[\p{M}'’‘ʻ`]/gu, "")
    .toLowerCase()
    .replace(/[łøđðıßæœþ]/g, (letter) => PLAIN[letter])
    .replace(/([aou])e|(a)a/g, "$1$2")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .replace(/\b(?:sainte?|sankt|ste)\b/g, "st")
    .trim();

interface Entry {
  readonly town: Town;
  readonly key: string;
}

interface Index {
  readonly entries: readonly Entry[];
  readonly byFirstWord: ReadonlyMap<string, readonly Entry[]>;
  readonly byLastWord: ReadonlyMap<string, readonly Entry[]>;
}

const firstWord = (key: string): string => key.split(" ", 1)[0];
const lastWord = (key: string): string => key.slice(key.lastIndexOf(" ") + 1);
const indices = new WeakMap<Gazetteer, Index>();

function indexOf(gazetteer: Gazetteer): Index {
  let index = indices.get(gazetteer);
  if (!index) {
    const entries = gazetteer.towns.map((town) => ({ town, key: townKey(town.name) }));
    index = {
      entries,
      byFirstWord: groupBy(entries, ({ key }) => firstWord(key)),
      byLastWord: groupBy(entries, ({ key }) => lastWord(key)),
    };
    indices.set(gazetteer, index);
  }
  return index;
}

/** "Springfield, IL" and "Córdoba (Spain)" say where. */
function split(text: string): { key: string; where: string[] } {
  const [name, ...rest] = text.split(/[,(]/);
  return { key: townKey(name), where: rest.map(townKey).filter(Boolean) };
}

const liesIn = (town: Town, where: readonly string[]): boolean =>
  where.every(
    (key) =>
      [town.country, town.region].some((code) => townKey(code) === key) ||
      townKey(countryOf(town)).startsWith(key),
  );

/** Larger and nearer is likelier. All that is within `reach` km of `centre` is about as near. */
export function likelihood({ town, doubt }: TownMatch, centre?: Position, reach = 100): number {
  const remoteness = centre ? 2 * Math.log10(reach + geodesicKm(centre, town.position)) : 0;
  return Math.log10(Math.max(1000, town.population)) - remoteness - doubt;
}

/** For a name that is being typed: the likeliest towns that have a word starting so. */
export function searchTowns(
  gazetteer: Gazetteer,
  text: string,
  most: number,
  near?: Position,
): Town[] {
  const { key: wanted, where } = split(text);
  if (wanted === "") return [];
  const later = ` ${wanted}`;
  return indexOf(gazetteer)
    .entries.filter(({ key }) => key.startsWith(wanted) || key.includes(later))
    .filter(({ town }) => liesIn(town, where))
    .map(({ town, key }) => {
      const doubt = key === wanted ? 0 : key.startsWith(wanted) ? 2 : 3;
      return { town, score: likelihood({ town, doubt }, near, 500) };
    })
    .sort((a, b) => b.score - a.score)
    .slice(0, most)
    .map(({ town }) => town);
}

/**
 * For a whole name: the towns so called, or so called with more words, as Frankfurt am Main and
 * Santiago de Querétaro are. Failing those, the towns that the name starts with, as "Leeds DC 2" does.
 */
export function townsCalled(gazetteer: Gazetteer, name: string): TownMatch[] {
  const { key: wanted, where } = split(name);
  const { byFirstWord, byLastWord } = indexOf(gazetteer);
  const entries = new Set(
    [byFirstWord.get(firstWord(wanted)) ?? [], byLastWord.get(lastWord(wanted)) ?? []].flat(),
  );
  const matching = (fits: (key: string) => boolean): TownMatch[] =>
    [...entries]
      .filter(({ key }) => fits(key))
      .map(({ town, key }) => ({
        town,
        doubt: key === wanted ? 0 : key.startsWith(wanted) ? 1 : 2,
      }));
  const whole = matching((key) => `${key} `.startsWith(`${wanted} `) || key.endsWith(` ${wanted}`));
  const found = whole.length > 0 ? whole : matching((key) => wanted.startsWith(`${key} `));
  const there = found.filter(({ town }) => liesIn(town, where));
  return there.length > 0 ? there : found;
}
