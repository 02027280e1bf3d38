/** The gazetteer as it is bundled: lists without keys, and no more digits than a town has. */
export interface PackedGazetteer {
  readonly towns: readonly (readonly [
    name: string,
    country: string,
    region: string,
    population: number,
    longitude: number,
    latitude: number,
  ])[];
  readonly countries: readonly (readonly [
    name: string,
    span: number,
    longitude: number,
    latitude: number,
  ])[];
}
