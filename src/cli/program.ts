import { Command, Option } from "commander";
import { version } from "../../package.json";
import { DEFAULT_POINTS } from "../jobs/frontier";
import { audit } from "./commands/audit";
import { compare } from "./commands/compare";
import { convert } from "./commands/convert";
import { diff } from "./commands/diff";
import { frontier } from "./commands/frontier";
import { info } from "./commands/info";
import { solve } from "./commands/solve";
import { addFailure, parseKs, parsePoints, parsePort } from "./option-values";
import {
  jsonOption,
  outputOption,
  costOptions,
  networkOptions,
  requirementOptions,
  valued,
  searchOptions,
  terrainOptions,
  availabilityOptions,
  designOption,
  repeatable,
  budgetOptions,
  jobsOption,
} from "./options";
import { printToStderr } from "./terminal";

interface FileCommand {
  readonly name: string;
  readonly summary: string;
  readonly options: Readonly<Record<string, readonly Option[]>>;
  /** Answers with the exit code. Its options are those of `options`, as commander parsed them. */
  readonly run: (paths: string[], options: never) => Promise<number>;
}

const planOptions = (): FileCommand["options"] => ({
  Requirement: requirementOptions(),
  Budget: budgetOptions(),
  Links: networkOptions(),
  Costs: costOptions(),
  Terrain: terrainOptions(),
  Availability: availabilityOptions(),
  Documents: [new Option("--prepared-by <NAME>", "who signs the report and the workbook")],
});

const fileCommands = (): FileCommand[] => [
  {
    name: "solve",
    summary: "find the cheapest design that meets the requirement",
    run: solve,
    options: {
      ...planOptions(),
      Search: searchOptions(),
      Output: [
        outputOption("also write the design, in the format of the file's extension"),
        jsonOption(),
        new Option("--proof", "with --json: add the root's solution and binding inequalities"),
        new Option("--links", "list every link to build; with --json: add what each protects"),
      ],
    },
  },
  {
    name: "compare",
    summary: "price link protection (kECSP) beside site protection (kNCSP)",
    run: compare,
    options: {
      ...planOptions(),
      Requirement: [
        valued("-k <KS>", parseKs, "one k, a list or a range: 3, 2,4 or 2-5 (default: 2)"),
        ...requirementOptions().filter((option) => option.short !== "-k"),
      ],
      Search: [...searchOptions(), jobsOption()],
      Output: [outputOption("also write it as .json, .menger or an .html report"), jsonOption()],
    },
  },
  {
    name: "frontier",
    summary: "set protected weight against money, from nothing to everything",
    run: frontier,
    options: {
      ...planOptions(),
      Search: [
        valued("--points <N>", parsePoints, `the most points to find (default: ${DEFAULT_POINTS})`),
        ...searchOptions(),
        jobsOption(),
      ],
      Output: [jsonOption()],
    },
  },
  {
    name: "audit",
    summary: "tell whether the listed links meet the requirement, and what breaks them",
    run: audit,
    options: {
      Audit: [
        designOption(),
        valued(
          "--fail <WHAT>",
          addFailure,
          "site:NAME, link:A-B or group:NAME, or an id; may be repeated",
        ),
        repeatable(
          "--pair <A,B>",
          "the figures of two sites, or of one to the hubs; may be repeated",
        ),
      ],
      ...planOptions(),
      Output: [outputOption("also write it as an .html report or as .json"), jsonOption()],
    },
  },
  {
    name: "info",
    summary: "show what was read",
    run: info,
    options: { ...planOptions(), Output: [jsonOption()] },
  },
  {
    name: "convert",
    summary: "write the network in another format",
    run: convert,
    options: {
      Output: [
        outputOption("the file to write, whose extension picks the format").makeOptionMandatory(),
        designOption(),
        jsonOption(),
      ],
      ...planOptions(),
    },
  },
];

function addFileCommand(program: Command, { name, summary, options, run }: FileCommand): void {
  const command = program
    .command(name)
    .description(summary)
    .argument("<FILE...>", "the network; several files make one, such as sites and links")
    .showHelpAfterError(`(menger ${name} --help lists the options)`)
    .action(async (paths: string[], parsed: unknown) => {
      process.exitCode = await run(paths, parsed as never);
    });
  for (const [heading, group] of Object.entries(options)) {
    for (const option of group) command.addOption(option.helpGroup(`${heading}:`));
  }
}

export function createProgram(): Command {
  const program = new Command("menger")
    .description("Design the cheapest backbone that survives failures, with proof.")
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text) => printToStderr(text.trimEnd().split("\n")) })
    // The flags show the choices already.
    .configureHelp({ optionDescription: (option) => option.description })
    .showHelpAfterError("(menger --help lists the commands)");
  for (const command of fileCommands()) addFileCommand(program, command);
  program
    .command("diff")
    .description("list what changed between two solved projects")
    .argument("<OLD>", "a solved project")
    .argument("<NEW>", "another")
    .addOption(jsonOption())
    .option("--links", "list every link that changed, however many")
    .showHelpAfterError("(menger diff --help lists the options)")
    .action(async (first: string, second: string, options: Parameters<typeof diff>[1]) => {
      process.exitCode = await diff([first, second], options);
    });
  program
    .command("serve")
    .description("serve the app to a browser, on 127.0.0.1")
    .addOption(valued("--port <N>", parsePort, "the port to listen on; 0 takes any free one"))
    .action(async ({ port }: { port?: number }) => (await import("./commands/serve")).serve(port));
  return program;
}
