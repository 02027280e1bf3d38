import { auditFeature } from "./audit/feature";
import { compareFeature } from "./compare/feature";
import { cutsFeature } from "./cuts/feature";
import { editingFeature } from "./editing/feature";
import { filesFeature } from "./files/feature";
import { helpFeature } from "./help/feature";
import { importFeature } from "./import/feature";
import { scenariosFeature } from "./scenarios/feature";
import type { Feature } from "./shell/feature";
import { solveFeature } from "./solve/feature";
import { tablesFeature } from "./tables/feature";

/** In the order of their menu entries and tabs. */
export const FEATURES: readonly Feature[] = [
  filesFeature,
  importFeature,
  editingFeature,
  tablesFeature,
  solveFeature,
  cutsFeature,
  compareFeature,
  auditFeature,
  scenariosFeature,
  helpFeature,
];
