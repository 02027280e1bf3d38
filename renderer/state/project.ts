/** The open project, as plain data, with its undo history. */
import { create } from "zustand";
import { solvedNetworks, type Change, changed } from "../../src/network/edits";
import type { Network, Plan, Requirement } from "../../src/network/model";
import { type Project, projectOf } from "../../src/network/project";

const LABELS = { candidates: "Change Candidates", costs: "Change Costs" };

export function changeRule<Rule extends keyof typeof LABELS>(
  rule: Rule,
  change: Change<Plan[Rule]>,
): void {
  editPlan(LABELS[rule], (plan) => {
    const next = changed(plan[rule], change);
    return next === plan[rule] ? plan : { ...plan, [rule]: next };
  });
}

/** The part of a project that undo covers. Results are outside it, so undo never loses one. */
export type Editable = Pick<Project, "plan" | "scenarios" | "background">;
export type Results = Pick<Project, "latest" | "comparison">;

interface Step {
  readonly label: string;
  readonly state: Editable;
  /** What it was done to, for a step that the next may join. */
  readonly subject?: object;
}

export interface ProjectState {
  /** False on the start screen, where `project` is an empty one. */
  readonly isOpen: boolean;
  /** Changes whenever another project is opened. Work begun for an earlier one must be dropped. */
  readonly session: number;
  readonly project: Project;
  /** The project as it is on disk. Null if all of it is unsaved. */
  readonly saved: Project | null;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

const UNDO_STEPS = 500;
const EDITABLE_PARTS = ["plan", "scenarios", "background"] as const;
const ALL_PARTS = [...EDITABLE_PARTS, "latest", "comparison"] as const;
const NO_PROJECT = projectOf({ coordinates: "plane", sites: [], links: [] });

export const useProject = create<ProjectState>(() => ({
  isOpen: false,
  session: 0,
  project: NO_PROJECT,
  saved: NO_PROJECT,
  past: [],
  future: [],
}));

export const currentProject = (): Project => useProject.getState().project;
export const currentPlan = (): Plan => currentProject().plan;
export const currentNetwork = (): Network => currentPlan().network;
/** Whatever makes a site or a link passes over the ids in these. */
export const currentSolvedNetworks = (): Network[] => solvedNetworks(currentProject());
export const isProjectOpen = (): boolean => useProject.getState().isOpen;
export const usePlan = (): Plan => useProject((state) => state.project.plan);
export const useNetwork = (): Network => useProject((state) => state.project.plan.network);

export function isDirty({ project, saved }: ProjectState = useProject.getState()): boolean {
  return saved === null || ALL_PARTS.some((part) => project[part] !== saved[part]);
}

/** Replaces the open project without asking. `dirty` is for work that exists nowhere else. */
export function openProject(project: Project, { dirty = false } = {}): void {
  startSession({ isOpen: true, project, saved: dirty ? null : project });
}

export function closeProject(): void {
  startSession({ isOpen: false, project: NO_PROJECT, saved: NO_PROJECT });
}

function startSession(state: Pick<ProjectState, "isOpen" | "project" | "saved">): void {
  useProject.setState(({ session }) => ({ ...state, session: session + 1, past: [], future: [] }));
}

/** Takes the project that was written: edits made during the save stay unsaved. */
export function markSaved(saved: Project): void {
  useProject.setState({ saved });
}

/** One undo step, named as in "Undo Move Sites". A change that alters nothing is no step. */
export function editProject(label: string, change: (project: Project) => Partial<Editable>): void {
  const { project, past } = useProject.getState();
  const next = editablePart({ ...project, ...change(project) });
  if (EDITABLE_PARTS.every((part) => next[part] === project[part])) return;
  useProject.setState({
    project: { ...project, ...next },
    past: [...past, { label, state: editablePart(project) }].slice(-UNDO_STEPS),
    future: [],
  });
}

export function editPlan(label: string, change: (plan: Plan) => Plan): void {
  editProject(label, ({ plan }) => ({ plan: change(plan) }));
}

export function editNetwork(label: string, change: (network: Network) => Network): void {
  editPlan(label, (plan) => {
    const network = change(plan.network);
    return network === plan.network ? plan : { ...plan, network };
  });
}

export function setResults(results: Partial<Results>): void {
  useProject.setState(({ project }) => ({ project: { ...project, ...results } }));
}

export const undo = (): void => travel("past", "future");
export const redo = (): void => travel("future", "past");

function travel(from: "past" | "future", to: "past" | "future"): void {
  const state = useProject.getState();
  const step = state[from].at(-1);
  if (!step) return;
  useProject.setState({
    project: { ...state.project, ...step.state },
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: step.label, state: editablePart(state.project) }],
  });
}

function editablePart({ plan, scenarios, background }: Editable): Editable {
  return { plan, scenarios, background };
}

/** Makes a run of key presses one step, for as long as they do the same to the same `subject`. */
export function mergeSteps(label: string, subject: object): void {
  const { past } = useProject.getState();
  const [before, last] = [past.at(-2), past.at(-1)];
  if (last?.label !== label) return;
  const isRun = before?.label === label && before.subject === subject;
  useProject.setState({ past: isRun ? past.slice(0, -1) : past.with(-1, { ...last, subject }) });
}

export function setRequirement(change: Partial<Requirement>): void {
  editPlan("Change Requirement", (plan) => {
    const requirement = { ...plan.requirement, ...change };
    const { k, connectivity } = plan.requirement;
    const isSame = requirement.k === k && requirement.connectivity === connectivity;
    return isSame ? plan : { ...plan, requirement };
  });
}
