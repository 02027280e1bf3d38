import { type Export, writeAs, writerFor, type Written } from "../../../../../src/formats";
import { serveTasks } from "../../../../base/workers/serve-tasks";

const WRITING = {
  write: (extension: string, what: Export): Promise<Written> => writeAs(writerFor(extension), what),
};
export type Writing = typeof WRITING;

serveTasks(WRITING);
