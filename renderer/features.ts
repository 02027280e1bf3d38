import type { Feature } from "./shell/feature";

/** In the order of their menu entries and tabs. */
export const FEATURES: readonly Feature[] = [];
