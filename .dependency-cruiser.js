/** What each folder may import of ours, besides itself and src/text. Data goes one way, down this list. */
const LAYERS = {
  "src/text": [],
  "src/graph": [],
  "src/network": [],
  "src/ground": ["src/network", "src/graph"],
  "src/engine": ["src/graph"],
  // The second opinion on every design, so it shares no code with the engine.
  "src/analysis": ["src/network", "src/ground"],
  "src/picture": ["src/network", "src/ground", "src/graph", "src/analysis"],
  "src/report": ["src/network", "src/ground", "src/analysis", "src/picture"],
  "src/formats": [
    "src/network",
    "src/ground",
    "src/graph",
    "src/analysis",
    "src/picture",
    "src/report",
  ],
  "src/jobs": ["src/network", "src/ground", "src/graph", "src/engine", "src/analysis"],
  "src/host": ["src/network", "src/formats", "src/jobs"],
  "src/node": ["src/network", "src/ground", "src/analysis", "src/formats", "src/jobs"],
  "src/library": ["src/network", "src/analysis", "src/formats", "src/jobs", "src/node"],
  "src/cli": ["src/network", "src/ground", "src/analysis", "src/formats", "src/jobs", "src/node"],
  main: ["src/network", "src/jobs", "src/host", "src/node"],
};

const FOR_THE_PAGE = [
  "src/ground",
  "src/network",
  "src/analysis",
  "src/picture",
  "src/report",
  "src/formats",
  "src/jobs",
  "src/host",
  "assets",
];

/** Each may import those before it. */
const RENDERER = ["base", "state", "widgets", "map", "features", "app"].map(
  (name) => `renderer/${name}`,
);
RENDERER.forEach((layer, at) => (LAYERS[layer] = [...FOR_THE_PAGE, ...RENDERER.slice(0, at)]));

const inside = (folders) => `^(${folders.join("|")})/`;
const inPackage = (name) => `(^|/)node_modules/${name}/`;
const rule = (name, from, to) => ({ name, severity: "error", from, to });

const SOLVER_WORKER = "^renderer/base/host/browser/solver-worker\\.ts$";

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
      {
        path: "^(src|renderer)/",
        pathNot: [inside(Object.keys(LAYERS)), "^src/index\\.ts$", "^renderer/main\\.tsx$"],
      },
      { dependencyTypes: ["local"] },
    ),
    rule(
      "no-feature-imports-another",
      { path: "^renderer/features/([^/]+)/" },
      { path: "^renderer/features/", pathNot: "^renderer/features/$1/" },
    ),
    rule(
      "the-library-is-no-command",
      { path: "^src/index\\.ts$" },
      { path: "^(src/cli|main|renderer)/" },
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
      "node-only-where-it-runs",
      { pathNot: "^(src/(node/|cli/|library/|index)|main/)" },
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
