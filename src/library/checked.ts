/** A script's arguments have passed no compiler for certain, so they are checked as a file is. */
import * as z from "zod";
import { without } from "../network/collections";
import { InputError } from "../network/input-error";
import { LIMITS } from "../network/limits";
import type { Network, Plan } from "../network/model";
import { projectOf } from "../network/project";
import {
  corridors as corridorsSchema,
  network as networkSchema,
  problemsIn,
  rules,
} from "../network/project-schema";
import type { PlanInput } from "./types";

const ids = z.array(z.string()).default([]);
const oneOrMore = z.union([z.string(), z.array(z.string())]);
const pathLength = z.union([z.number().min(0), z.string()]);
const none = z.literal("none");
const k = z.int().min(1).max(LIMITS.k);
const { requirement, candidates, costs } = rules.shape;

const search = z.strictObject({
  timeLimit: z.number().min(0).optional(),
  gap: z.number().min(0).max(1).optional(),
  cuts: z.enum(["all", "basic"]).optional(),
  reductions: z.boolean().optional(),
  signal: z.instanceof(AbortSignal).optional(),
  onEvent: z.instanceof(Function).optional(),
});

export const SCHEMAS = {
  files: z.array(z.string()),
  read: z
    .strictObject({
      ...requirement.shape,
      ...candidates.omit({ offer: true, nearest: true }).shape,
      ...costs.omit({ basis: true }).shape,
      k,
      candidates: z
        .string()
        .regex(/^(listed|complete|nearest:[1-9]\d*)$/, "Give listed, complete or nearest:N"),
      cost: costs.shape.basis,
      listedAs: z.enum(["candidate", "existing"]),
      decimal: z.enum(["point", "comma"]),
      encoding: z.string(),
      snap: z.number().min(0),
      hubs: oneOrMore,
      acceptUnavoidable: z.boolean(),
      maxPath: pathLength,
      maxPathFailed: pathLength,
      maxHops: z.union([z.int().min(1), none]),
      maxHopsFailed: z.union([z.int().min(1), none]),
      maxDetour: z.union([z.number().min(1), none]),
      budget: z.union([z.number().min(0), z.array(z.number().min(0)).min(1), none]),
      weight: z.string(),
      corridors: oneOrMore,
      rates: z.string(),
      zones: oneOrMore,
      sharedWithin: z.number().min(0),
      cutRate: z.number().min(0),
      repairHours: z.number().min(0),
      groupAvailability: z.record(z.string(), z.number().min(0).max(1)),
      preparedBy: z.string(),
    })
    .partial(),
  solve: search.extend({ links: z.boolean().optional() }),
  compare: search.extend({
    k: z.union([k, z.array(k).min(1)]).optional(),
    jobs: z.int().min(1).optional(),
  }),
  frontier: search.extend({ points: z.int().min(2).optional(), jobs: z.int().min(1).optional() }),
  audit: z.strictObject({
    fail: z.strictObject({ sites: ids, links: ids, groups: ids }).optional(),
    design: z.unknown().optional(),
    pairs: z.array(z.array(z.string()).min(1).max(2)).optional(),
  }),
};

export function checked<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  place: string,
): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw new InputError(problemsIn(parsed.error, place));
  return parsed.data;
}

/** With the command's defaults for whatever is left out. A network that was read needs no check. */
export function checkedPlan(input: PlanInput, wasRead: boolean): Plan {
  const given = { coordinates: "plane", links: [], ...input?.network };
  const network = wasRead
    ? (input.network as Network)
    : checked(networkSchema, given, "plan, network");
  const { plan } = projectOf(network);
  const own = {
    ...input,
    requirement: { ...plan.requirement, ...input.requirement },
    candidates: { ...plan.candidates, ...input.candidates },
    costs: { ...plan.costs, ...input.costs },
  };
  const corridors = input.corridors && checked(corridorsSchema, input.corridors, "plan, corridors");
  return { ...without(checked(rules, own, "plan")), network, ...without({ corridors }) };
}
