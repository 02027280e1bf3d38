/** `npm run bench -- --help` */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command, Option } from "commander";
import { bundleForNode } from "../../../scripts/build/node-bundle";
import { parseAmount, parseKs } from "../../../src/cli/option-values";
import { groupBy } from "../../../src/network/collections";
import { casesOf, TIERS, type Case, type Tier } from "./cases";
import { findingsLines, headerLines, mainColumns, resultsLines, rowLine } from "./markdown";
import { measure } from "./measure";
import {
  ABLATIONS,
  disagreements,
  type Ablation,
  type Measurement,
  type Results,
} from "./measurement";
import { timeAgainstSize } from "./plot";

interface Options {
  readonly tier: Tier[];
  readonly name?: RegExp;
  readonly k?: number[];
  readonly connectivity?: string;
  readonly timeLimit?: number;
  readonly reference?: string;
  readonly ablation?: Ablation[];
  readonly compare?: boolean;
  readonly peer?: string;
  readonly against?: string;
  readonly save: string;
  readonly show?: string[];
  readonly plot?: string;
}

// npm runs a script in the package's folder, but paths are meant from where it was called.
process.chdir(process.env.INIT_CWD ?? ".");

const command = new Command("npm run bench --")
  .description("Solves published networks, checks each cost and prints Markdown tables.")
  .argument("[DATA_FOLDER]", "holds tsplib/, sndlib/, zoo/ and streets/")
  .addOption(new Option("--tier <TIER...>", "the sets of cases").choices(TIERS).default(["paper"]))
  .option("--name <PATTERN>", "only instances whose name matches", (text) => new RegExp(text, "i"))
  .option("-k <KS>", "only these k: 3, 2,4 or 2-5", parseKs)
  .addOption(new Option("--connectivity <KIND>", "only this kind").choices(["node", "edge"]))
  .option("--time-limit <SECONDS>", "for each solve (default: each tier's own)", parseAmount)
  .option("--reference <FOLDER>", "holds the known costs (default: DATA/../reference)")
  .addOption(
    new Option("--ablation <WHAT...>", "also solve without").choices(Object.keys(ABLATIONS)),
  )
  .option("--compare", "also print kECSP beside kNCSP")
  .option("--peer <COMMAND>", "also solve with this command, and print the ratios")
  .option("--against <CHECKOUT>", "also solve with the source there, and print the ratio")
  .option("--save <FILE>", "where results go, as they come", join(tmpdir(), "menger-bench.json"))
  .option("--show <FILE...>", "print saved results instead of solving")
  .option("--plot <FILE>", "write an SVG of time against size")
  .parse();
const options = command.opts<Options>();
const compare = options.compare ?? false;

const print = (lines: readonly string[]) => console.log(lines.join("\n"));

const isChosen = ({ name, k, connectivity }: Case) =>
  (options.name?.test(name) ?? true) &&
  (options.k?.includes(k) ?? true) &&
  (options.connectivity ?? connectivity) === connectivity;

function showSaved(files: readonly string[]): readonly Measurement[] {
  const saved = files.map((file) => JSON.parse(readFileSync(file, "utf8")) as Results);
  const machine = [...new Set(saved.map((results) => results.machine))].join(" ");
  const measurements = saved.flatMap((results) => results.measurements).filter(isChosen);
  print(resultsLines({ machine, measurements }, compare));
  return measurements;
}

function chosenCases(dataFolder: string): Case[] {
  const reference = options.reference ?? join(dataFolder, "..", "reference");
  if (!existsSync(dataFolder)) command.error(`There is no folder ${dataFolder}.`);
  if (!existsSync(reference)) command.error(`There is no folder ${reference}. Give --reference.`);
  const cases = options.tier.flatMap((tier) => casesOf(tier, reference)).filter(isChosen);
  if (cases.length === 0) command.error("No case of these tiers matches the filters.");
  return cases.map((each) => ({ ...each, timeLimit: options.timeLimit ?? each.timeLimit }));
}

function runAll(cases: readonly Case[], dataFolder: string, build: string): Measurement[] {
  const bench = {
    dataFolder,
    caseScript: join(build, "case.cjs"),
    otherScript: options.against && join(build, "other.cjs"),
    ablations: options.ablation ?? [],
    peerCommand: options.peer,
  };
  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}.`;
  const measurements: Measurement[] = [];
  print([machine, ""]);
  for (const [tier, ofTier] of groupBy(cases, (each) => each.tier)) {
    const columns = mainColumns(!!options.peer && ofTier.some((each) => each.peerCall));
    print([`## ${tier}`, "", ...headerLines(columns)]);
    for (const each of ofTier) {
      const measurement = measure(each, bench);
      measurements.push(measurement);
      writeFileSync(options.save, JSON.stringify({ machine, measurements } satisfies Results));
      print([rowLine(columns, measurement)]);
    }
    print(findingsLines(measurements.slice(-ofTier.length), compare));
  }
  console.error(`Saved in ${options.save}`);
  return measurements;
}

async function solveAll(dataFolder: string): Promise<Measurement[]> {
  const cases = chosenCases(dataFolder);
  const build = await mkdtemp(join(tmpdir(), "menger-bench-"));
  try {
    const source = "test/bench/solver/solve-case.ts";
    const other = options.against && { other: resolve(options.against, source) };
    await bundleForNode(build, { case: source, ...other });
    return runAll(cases, resolve(dataFolder), build);
  } finally {
    await rm(build, { recursive: true });
  }
}

const measurements = options.show
  ? showSaved(options.show)
  : await solveAll(command.args[0] ?? command.error("Name the data folder, or give --show."));
if (options.plot) writeFileSync(options.plot, timeAgainstSize(measurements));
const faults = measurements.flatMap(disagreements);
const checked = measurements.filter((measurement) => measurement.reference).length;
print([`${checked} costs were checked against the reference. Disagreements: ${faults.length}.`]);
if (faults.length > 0) command.error(faults.join("\n"));
