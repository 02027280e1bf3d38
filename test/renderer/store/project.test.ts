import { beforeEach, expect, it } from "vitest";
import {
  currentNetwork,
  currentProject,
  editNetwork,
  isDirty,
  markSaved,
  mergeSteps,
  openProject,
  redo,
  setResults,
  undo,
  useProject,
} from "../../../renderer/state/project";
import { currentSelection, select } from "../../../renderer/state/selection";
import { removeItems, renameSite } from "../../../src/network/edits";
import { projectOf } from "../../../src/network/project";
import { TRIANGLE } from "../../network/edits/support";

const rename = (name: string) => editNetwork("Rename", (network) => renameSite(network, "a", name));
const name = () => currentNetwork().sites[0].name;

beforeEach(() => openProject(projectOf(TRIANGLE)));

it("undoes and redoes, and forgets the future at the next edit", () => {
  rename("One");
  rename("Two");
  undo();
  expect(name()).toBe("One");
  redo();
  expect(name()).toBe("Two");
  undo();
  rename("Three");
  redo();
  expect(name()).toBe("Three");
});

it("makes no step of an idle edit or of one that fails", () => {
  rename("Alpha");
  expect(() =>
    editNetwork("Fail", () => {
      throw new Error("refused");
    }),
  ).toThrow("refused");
  expect(useProject.getState().past).toEqual([]);
  expect(isDirty()).toBe(false);
});

it("neither undoes a result nor loses it", () => {
  rename("One");
  const comparison = { plan: currentProject().plan, rows: [] };
  setResults({ comparison });
  undo();
  expect(name()).toBe("Alpha");
  expect(currentProject().comparison).toBe(comparison);
  expect(isDirty()).toBe(true);
});

it("is clean at the saved state only, even if an edit came during the save", () => {
  rename("One");
  const written = currentProject();
  rename("Two");
  markSaved(written);
  expect(isDirty()).toBe(true);
  undo();
  expect(isDirty()).toBe(false);
});

it("undoes a run as one step, and begins another for another subject", () => {
  const [first, second] = [{}, {}];
  const press = (text: string, subject: object) => {
    rename(text);
    mergeSteps("Rename", subject);
  };
  for (const each of ["One", "Two", "Three"]) press(each, first);
  press("Four", second);
  undo();
  for (const each of ["Five", "Six"]) press(each, second);
  undo();
  expect(name()).toBe("Three");
  undo();
  expect(name()).toBe("Alpha");
});

it("starts another project with no history and no selection", () => {
  rename("One");
  select({ sites: ["a"] });
  openProject(projectOf(TRIANGLE), { dirty: true });
  expect(useProject.getState().past).toEqual([]);
  expect(currentSelection().sites.size).toBe(0);
  expect(isDirty()).toBe(true);
});

it("deselects what is deleted, and only that", () => {
  select({ sites: ["a", "b"], links: ["ab", "ca", "generated"] });
  editNetwork("Delete", (network) => removeItems(network, { sites: ["b"] }));
  expect(currentSelection()).toEqual({
    sites: new Set(["a"]),
    links: new Set(["ca", "generated"]),
  });
});
