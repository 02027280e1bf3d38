import { Option } from "commander";

export interface OutputOptions {
  readonly json?: boolean;
  readonly output?: readonly string[];
}

export const jsonOption = (): Option =>
  new Option("--json", "print one JSON value, and nothing else, on standard output");

export const outputOption = (help: string): Option =>
  new Option("-o, --output <FILE>", `${help}; may be repeated`).argParser(
    (path: string, earlier: string[] = []) => [...earlier, path],
  );
