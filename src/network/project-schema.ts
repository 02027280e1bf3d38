/**
 * The shape of a `.menger` file. Ranges are left to validate.ts, so that whatever could be saved can
 * be opened again and put right.
 */
import * as z from "zod";
import { recordOf } from "./collections";
import { type Fields, type FieldType, keysOf, LINK_FIELDS, SITE_FIELDS } from "./fields";
import type { InputProblem } from "./input-error";
import { LINK_STATUSES, TSPLIB_FORMULAS } from "./model";
import { GENERAL_LIMITS, PAIR_LIMITS } from "./path-limits";

// Otherwise zod compiles its parsers with `new Function`, which the app's CSP forbids.
z.config({ jitless: true });

const list = <T extends z.ZodType>(item: T): z.ZodReadonly<z.ZodArray<T>> =>
  z.array(item).readonly();

const ids = list(z.string());
const connectivity = z.enum(["node", "edge"]);
const position = z.object({ x: z.number(), y: z.number(), z: z.number().optional() });
const line = list(position);

const TYPES: Record<FieldType, z.ZodType> = {
  text: z.string(),
  status: z.enum(LINK_STATUSES),
  flag: z.boolean(),
  number: z.number(),
  point: position,
  line,
  names: ids,
};

/** Every field is optional but those of `own`. `Fields` checks the types, which zod cannot see here. */
function itemOf<Item, Own extends z.ZodRawShape>(
  fields: Fields<Item>,
  own: Own,
): z.ZodType<Item & z.output<z.ZodObject<Own>>> {
  const shape = recordOf(keysOf(fields), (key) => TYPES[fields[key].type].optional());
  return z.object({ ...shape, ...own }) as never;
}

const site = itemOf(SITE_FIELDS, { id: z.string() });
const linkEnds = z.object({ id: z.string(), source: z.string(), target: z.string() });
const link = itemOf(LINK_FIELDS, linkEnds.shape);

const weights = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("formula"), formula: z.enum(TSPLIB_FORMULAS) }),
  z.object({ kind: z.literal("matrix"), siteIds: ids, lowerTriangle: list(z.number()) }),
]);

export const network = z.object({
  name: z.string().optional(),
  coordinates: z.enum(["geographic", "plane"]),
  sites: list(site),
  links: list(link),
  weights: weights.optional(),
});

const factor = z.union([z.number(), z.literal("forbidden")]);
const zone = z.object({ name: z.string(), factor, areas: list(list(line)) });

const pathLimit = z.object(recordOf(PAIR_LIMITS, () => z.number().optional()));

export const rules = z.object({
  requirement: z.object({ k: z.number(), connectivity }),
  candidates: z.object({
    offer: z.enum(["listed", "complete", "nearest"]),
    nearest: z.number(),
    maxLength: z.number().optional(),
    allowParallel: z.boolean(),
  }),
  costs: z.object({
    basis: z.enum(["own", "distance"]),
    rate: z.number().optional(),
    fixed: z.number(),
    round: z.boolean(),
    distance: z.enum(["geodesic", "plane"]).optional(),
    routeFactor: z.number(),
    currency: z.string().optional(),
    waterFactor: factor.optional(),
    waterFixed: z.number().optional(),
    abroadFactor: factor.optional(),
    zones: list(zone).optional(),
  }),
  acceptUnavoidable: z.boolean().optional(),
  pathLimits: pathLimit
    .extend({
      maxDetour: z.number().optional(),
      pairs: list(
        pathLimit.extend({ source: z.string(), target: z.string().optional() }),
      ).optional(),
    })
    .optional(),
  budgets: list(z.number()).optional(),
  outages: z
    .object({
      cutRate: z.number().optional(),
      repairHours: z.number().optional(),
      groups: list(z.object({ name: z.string(), availability: z.number() })).optional(),
    })
    .optional(),
  preparedBy: z.string().optional(),
});

const corridorLayer = z.object({
  name: z.string(),
  lines: list(
    list(z.number()).refine(
      ({ length }) => length >= 4 && length % 2 === 0,
      "Give two points or more",
    ),
  ),
  attributes: list(z.object({ name: z.string(), values: ids, ofLine: list(z.int()) })).default([]),
});

export const corridors = z.object({
  layers: list(corridorLayer),
  rates: z
    .object({
      attribute: z.string(),
      prices: list(
        z.object({ value: z.string(), rate: z.union([z.number(), z.literal("forbidden")]) }),
      ),
    })
    .optional(),
  snap: z.number().optional(),
});

/** A layer is large, so a plan gives its place in the file's one list of them. */
const storedRules = rules.extend({
  corridors: corridors.extend({ layers: list(z.int().nonnegative()) }).optional(),
});

const pricedLink = itemOf(LINK_FIELDS, {
  ...linkEnds.shape,
  cost: z.number(),
  status: z.enum(LINK_STATUSES),
  generated: z.boolean().optional(),
  pieces: ids.optional(),
});

const overlong = z.object({
  limit: z.enum(GENERAL_LIMITS),
  pair: z.int().optional(),
  between: z.tuple([z.string(), z.string()]).readonly(),
  failedSites: ids,
  failedLinks: ids,
  failedGroups: ids,
  allowed: z.number(),
  reached: z.number().nullable(),
  path: z.object({ sites: ids, links: ids }),
});

const blocker = z.object({
  overlong: list(overlong).optional(),
  overBudget: z.object({ budget: z.number(), cost: z.number() }).optional(),
  message: z.string(),
  between: z.tuple([z.string(), z.string()]).readonly().nullable(),
  failedSites: ids,
  failedLinks: ids,
  failedGroups: ids,
  highestK: z.number().nullable(),
  cutOff: ids,
  links: list(pricedLink),
});

const inequality = z.object({
  class: z.string(),
  parts: list(ids),
  removedSites: ids,
  removedGroups: ids,
  exemptLinks: list(linkEnds),
  terms: list(z.object({ link: z.string(), coefficient: z.number() })).optional(),
  rightHandSide: z.number(),
  price: z.number(),
});

const proof = z.object({
  bound: z.number(),
  fractional: list(linkEnds.extend({ value: z.number() })),
  inequalities: list(inequality),
});

const bought = z.object({ cost: z.number(), protectedWeight: z.number(), weightBound: z.number() });

const phase = bought.extend({
  budget: z.number(),
  lowerBound: z.number(),
  protectedSites: ids,
  links: ids,
});

const result = z.object({
  status: z.enum(["optimal", "feasible", "infeasible", "unknown"]),
  k: z.number(),
  connectivity,
  cost: z.number().nullable(),
  lowerBound: z.number(),
  gap: z.number().nullable(),
  links: list(pricedLink),
  unavoidable: list(
    z.object({ failedSites: ids, failedLinks: ids, failedGroups: ids, cutOff: list(ids) }),
  ).optional(),
  phases: list(phase).optional(),
  atOnce: bought.optional(),
  stats: z.object({
    seconds: z.number(),
    nodes: z.number(),
    rootBound: z.number(),
    cuts: z.record(z.string(), z.number()),
    /** The first release refuses a class in `cuts` that is not the paper's. */
    otherCuts: z.record(z.string(), z.number()).optional(),
  }),
  blocker: blocker.nullable(),
  warnings: ids,
  proof: proof.nullable(),
});

/** The network is the project's own, unless `earlierNetwork` gives a place in `earlierNetworks`. */
const inputs = storedRules.extend({
  earlierNetwork: z.int().nonnegative().optional(),
  fingerprint: z.string(),
  /** In place of `costs.zones`, where they are the project's own: their fingerprint. */
  ownZones: z.string().optional(),
});

const comparisonRow = z.object({
  k: z.number(),
  edge: result,
  node: result,
  premium: z.number().nullable(),
});

const background = z.object({
  name: z.string(),
  points: line,
  lines: list(line),
  areas: list(list(line)),
});

export const storedProject = storedRules.extend({
  network,
  latest: z.object({ inputs, result }).nullable().default(null),
  comparison: z
    .object({ inputs, rows: list(comparisonRow) })
    .nullable()
    .default(null),
  scenarios: list(z.object({ id: z.string(), name: z.string(), inputs, result })).default([]),
  earlierNetworks: list(network).default([]),
  corridorLayers: list(corridorLayer).optional(),
  background: background.nullable().default(null),
});

export type StoredProject = z.output<typeof storedProject>;
export type StoredRules = z.output<typeof storedRules>;
export type StoredResult = z.output<typeof result>;
export type StoredInputs = z.output<typeof inputs>;

/** Each is placed by its path within `place`, such as sites[3].id. */
export const problemsIn = ({ issues }: z.ZodError, place: string): InputProblem[] =>
  issues.map(({ path, message }) => ({
    place: path.length > 0 ? `${place}, ${z.core.toDotPath(path)}` : place,
    message: `${message}.`,
  }));
