import { hasBudget } from "./budgets";
import type { Plan } from "./model";
import { hasTerrain } from "./terrain/rules";

export type Migration = (file: Readonly<Record<string, unknown>>) => Record<string, unknown>;

/**
 * The step at index i turns a file of version i + 1 into one of version i + 2. A change to the format
 * adds one step here and one sample to test/network/samples.
 */
const MIGRATIONS: readonly Migration[] = [
  // Version 2 only adds to what a plan can hold.
  (file) => file,
];

export const PROJECT_VERSION = MIGRATIONS.length + 1;

/** What a Menger that knows only version 1 would leave out, and so solve wrongly. */
const SINCE_VERSION_2: readonly ((plan: Plan) => unknown)[] = [
  ({ network }) => network.sites.some(({ hub }) => hub),
  ({ acceptUnavoidable }) => acceptUnavoidable,
  ({ corridors }) => corridors,
  ({ pathLimits }) => pathLimits,
  ({ costs }) => hasTerrain(costs),
  hasBudget,
];

/** The lowest version that holds these plans, so that an older Menger opens all that it can solve. */
export const versionFor = (plans: readonly Plan[]): number =>
  plans.some((plan) => SINCE_VERSION_2.some((uses) => uses(plan))) ? 2 : 1;

export const migrate = (
  file: Record<string, unknown>,
  version: number,
  steps = MIGRATIONS,
): Record<string, unknown> => steps.slice(version - 1).reduce((older, step) => step(older), file);
