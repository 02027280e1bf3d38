/** The offline list of towns, from GeoNames, and of countries, from Natural Earth. */
import type { Position } from "../../network/model";
import type { PackedGazetteer } from "./packed";

export interface Town {
  readonly name: string;
  /** Its ISO 3166 code. */
  readonly country: string;
  /** Such as IL, where a country's parts go by letters. Otherwise empty. */
  readonly region: string;
  readonly population: number;
  readonly position: Position;
}

export interface Country {
  readonly name: string;
  /** Within its largest piece of land, which is about `span` degrees of the equator across. */
  readonly position: Position;
  readonly span: number;
}

/** Each list has its largest first. */
export interface Gazetteer {
  readonly towns: readonly Town[];
  readonly countries: readonly Country[];
}

export const TOWNS_CREDIT = "Towns: GeoNames, CC BY 4.0";

let loading: Promise<Gazetteer> | undefined;

/** It is read on first use, so that whatever names no place does not wait for it. */
export function loadGazetteer(): Promise<Gazetteer> {
  return (loading ??= import("./read-packed").then(({ readPacked }) => unpacked(readPacked())));
}

const unpacked = ({ towns, countries }: PackedGazetteer): Gazetteer => ({
  towns: towns.map(([name, country, region, population, x, y]) => ({
    name,
    country,
    region,
    population,
    position: { x, y },
  })),
  countries: countries.map(([name, span, x, y]) => ({ name, span, position: { x, y } })),
});

let countryNames: Intl.DisplayNames | undefined;

export function countryOf({ country }: Town): string {
  countryNames ??= new Intl.DisplayNames("en", { type: "region" });
  return countryNames.of(country) ?? country;
}

/** "IL, United States". */
export const whereIs = (town: Town): string =>
  [town.region, countryOf(town)].filter(Boolean).join(", ");
