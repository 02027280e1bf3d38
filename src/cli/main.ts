#!/usr/bin/env node
import { CommanderError } from "commander";
import { InputError } from "../network/input-error";
import { fileError } from "../node/file-errors";
import { counted } from "../text/words";
import { EXIT } from "./exit-codes";
import { createProgram } from "./program";
import { printToStderr } from "./terminal";

const MOST_PROBLEMS = 200;

function report(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError) {
    const shown = error.problems.slice(0, MOST_PROBLEMS);
    printToStderr(shown.map(({ place, message }) => `error: ${place}: ${message}`));
    const hidden = error.problems.length - shown.length;
    if (hidden > 0) printToStderr([`and ${counted(hidden, "more error")}`]);
    return EXIT.badInput;
  }
  const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
  printToStderr(["This is a fault in Menger, not in your input.", ...details.split("\n")]);
  return EXIT.fault;
}

// Files still to be written must not suffer for a stream that fails.
process.stderr.on("error", () => undefined);
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // `menger solve | head` closes the pipe early, and means to.
  if (error.code === "EPIPE") return;
  process.once("beforeExit", () => {
    process.exitCode = report(fileError("standard output", "written", error));
  });
});

// Never process.exit(), which would cut short whatever is still on its way down a pipe.
createProgram()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = report(error)));
