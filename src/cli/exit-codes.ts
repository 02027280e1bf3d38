export const EXIT = {
  done: 0,
  fault: 1,
  badInput: 2,
  requirementNotMet: 3,
  stoppedEmptyHanded: 4,
} as const;
