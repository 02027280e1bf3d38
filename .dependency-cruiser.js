/** What each folder may import of ours, besides itself and src/text. Data goes one way, down this list. */
const LAYERS = {
  "src/text": [],
  "src/graph": [],
  "src/network": [],
  "src/engine": ["src/graph"],
  // The second opinion on every design, so it shares no code with the engine.
  "src/analysis": ["src/network"],
  "src/picture": ["src/network", "src/graph", "src/analysis"],
  "src/report": ["src/network", "src/analysis", "src/picture"],
  "src/formats": ["src/network", "src/graph", "src/analysis", "src/picture", "src/report"],
  "src/jobs": ["src/network", "src/graph", "src/engine", "src/analysis"],
  "src/node": ["src/network", "src/formats", "src/jobs"],
  "src/cli": ["src/network", "src/analysis", "src/formats", "src/jobs", "src/node"],
  main: ["src/network", "src/jobs", "src/node", "src/cli", "src/formats", "renderer/host"],
  renderer: [
    ...["src/network", "src/analysis", "src/picture", "src/report", "src/formats", "src/jobs"],
    "assets",
  ],
};

const inside = (folders) => `^(${folders.join("|")})/`;
const inPackage = (name) => `(^|/)node_modules/${name}/`;
const rule = (name, from, to) => ({ name, severity: "error", from, to });

const SOLVER_WORKER = "^renderer/host/browser/solver-worker\\.ts$";

export default {
  forbidden: [
    ...Object.entries(LAYERS).map(([layer, allowed]) =>
      rule(
        `layer-of-${layer.replace("src/", "")}`,
        { path: inside([layer]) },
        {
          dependencyTypes: ["local"],
          pathNot: [inside([layer, "src/text", ...allowed]), "^package\\.json$"],
        },
      ),
    ),
    rule(
      "every-folder-has-a-layer",
      { path: "^src/", pathNot: inside(Object.keys(LAYERS)) },
      { dependencyTypes: ["local"] },
    ),
    rule(
      "the-page-never-solves",
      { path: "^renderer/main\\.tsx$" },
      { path: "^src/engine/(?!types\\.ts$)", reachable: true },
    ),
    rule(
      "one-importer-of-highs",
      { pathNot: ["^src/engine/lp/", SOLVER_WORKER] },
      { path: inPackage("highs") },
    ),
    rule("electron-only-in-main", { pathNot: "^main/" }, { path: inPackage("electron") }),
    rule(
      "node-only-in-cli-and-main",
      { pathNot: "^(src/node|src/cli|main)/" },
      { dependencyTypes: ["core"] },
    ),
    rule("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    rule("no-unresolved-imports", {}, { couldNotResolve: true, pathNot: "^highs/runtime\\?url$" }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "default"],
      mainFields: ["module", "main", "types"],
    },
  },
};
