import { sample } from "../graphs/support";

export const feature = (type: string, coordinates: unknown, properties: object = {}) => ({
  type: "Feature",
  geometry: { type, coordinates },
  properties,
});

export const collection = (name: string, features: object[], members: object = {}) =>
  sample(name, { type: "FeatureCollection", ...members, features });
