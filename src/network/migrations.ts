export type Migration = (file: Readonly<Record<string, unknown>>) => Record<string, unknown>;

/**
 * The step at index i turns a file of version i + 1 into one of version i + 2. A change to the format
 * adds one step here and one sample to test/network/samples.
 */
const MIGRATIONS: readonly Migration[] = [];

export const PROJECT_VERSION = MIGRATIONS.length + 1;

export const migrate = (
  file: Record<string, unknown>,
  version: number,
  steps = MIGRATIONS,
): Record<string, unknown> => steps.slice(version - 1).reduce((older, step) => step(older), file);
