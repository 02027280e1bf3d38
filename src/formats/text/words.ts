import type { LinkStatus } from "../../network/model";

/** The words of a text, in lower case and without accents or punctuation. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Looks a meaning up by any of its synonyms, which are given as one text, split by spaces. */
export function bySynonym<Meaning extends string>(
  synonyms: Readonly<Record<Meaning, string>>,
): ReadonlyMap<string, Meaning> {
  const meanings = Object.keys(synonyms) as Meaning[];
  return new Map(
    meanings.flatMap((meaning) => synonyms[meaning].split(/\s+/).map((word) => [word, meaning])),
  );
}

const STATUSES = bySynonym<LinkStatus>({
  candidate: "candidate optional option possible potential proposed planned new",
  required: "required mandatory must mustbuild forced committed underconstruction",
  existing: "existing exists exist built installed inservice operational live active lit",
  forbidden: "forbidden excluded exclude banned blocked prohibited notallowed never decommissioned",
});

export function parseStatus(text: string): LinkStatus | undefined {
  return STATUSES.get(wordsOf(text).join(""));
}

/** Names split by ; or |, each once. */
export function parseRiskGroups(text: string): string[] {
  const names = text.split(/[;|]/).map((name) => name.trim());
  return [...new Set(names)].filter((name) => name !== "");
}

const PLACEHOLDER = /^(?:|[-–—?]+|#?n\/a|n\.?a\.?|nan|null|none|nil|tbd|tbc|unknown|\\n)$/i;

/** What people and programs write for "no value". Never ask it of an id: NA is a fine one. */
export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}
