import type { LinkStatus } from "../../network/model";

const LONGEST_PHRASE = 200;

/** The words of a text, in lower case and without accents or punctuation. */
export function wordsOf(text: string): string[] {
  const plain = text
    .slice(0, LONGEST_PHRASE)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase();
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
  required:
    "required mandatory must mustbuild forced committed underconstruction inprogress inconstruction construction inbuild ordered",
  existing:
    "existing exists exist built installed inservice operational live active lit leased rented inuse inoperation commissioned completed",
  forbidden:
    "forbidden excluded exclude banned blocked prohibited notallowed never decommissioned retired abandoned cancelled",
});

export function parseStatus(text: string): LinkStatus | undefined {
  return STATUSES.get(wordsOf(text).join(""));
}

/** Names split by ; or |, each once. A backslash keeps the next of those in the name. */
export function parseRiskGroups(text: string): string[] {
  if (isPlaceholder(text.trim())) return [];
  const pieces = text.match(/(?:\\[\\;|]|[^;|])+/g) ?? [];
  const names = pieces.map((piece) => piece.trim().replace(/\\([\\;|])/g, "$1"));
  return [...new Set(names)].filter((name) => name !== "");
}

export function riskGroupsText(names: readonly string[]): string {
  const text = names.map((name) => name.replace(/\\(?=[\\;|]|$)|[;|]/g, "\\$&")).join(";");
  return text !== "" && isPlaceholder(text) ? `${text};` : text;
}

const PLACEHOLDER = /^(?:|[-–—?]+|#?n\/a|n\.?a\.?|nan|null|none|nil|tbd|tbc|unknown|\\n)$/i;

/** What people and programs write for "no value". Never ask it of an id: NA is a fine one. */
export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}

const ANSWERS = bySynonym({
  yes: "yes y true 1 x hub oui ja si vrai wahr",
  no: "no n false 0 non nein faux falsch",
});

export function parseYesOrNo(text: string): boolean | undefined {
  const answer = ANSWERS.get(wordsOf(text).join(""));
  return answer && answer === "yes";
}
