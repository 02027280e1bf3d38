import type { Feature } from "../base/feature";
import { compareFeature } from "../features/compare/feature";
import { scenariosFeature } from "../features/compare/scenarios/feature";
import { editingFeature } from "../features/edit/feature";
import { auditFeature } from "../features/explain/audit/feature";
import { cutsFeature } from "../features/explain/cuts/feature";
import { helpFeature } from "../features/help/feature";
import { filesFeature } from "../features/project/files/feature";
import { importFeature } from "../features/project/import/feature";
import { solveFeature } from "../features/solve/feature";
import { tablesFeature } from "../features/tables/feature";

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
