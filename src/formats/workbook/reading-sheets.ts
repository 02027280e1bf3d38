/** The sheets of a design's workbook that are only to be read by people. Each is known by its name and one heading. */
export const READING_SHEETS = {
  Build: "Protects",
  Phases: "Budget so far",
  Protection: "With this design",
  Existing: "Existing link",
} as const;

export const isReadingSheet = (name: string, headings: readonly unknown[]): boolean =>
  Object.entries(READING_SHEETS).some(
    ([own, heading]) => own === name && headings.includes(heading),
  );
