/** Gives a plan its corridors and their prices. The app and the command line both do it here. */
import { without } from "../network/collections";
import { InputError } from "../network/input-error";
import type { CorridorLayer, Plan } from "../network/model";
import type { DecimalMark } from "../text/numbers";
import { listed } from "../text/words";
import type { SourceFile } from "./draft";
import { readCorridorLayer } from "./maps/corridors";
import { Source } from "./source";
import { checkCorridorCount } from "./syntax/size-limits";
import { fittedRates, readRates } from "./tables/rates";

export interface CorridorFiles {
  readonly layers: readonly SourceFile[];
  readonly rates?: SourceFile;
  /** The plan's own layers stay, but for those that have the name of a new one. */
  readonly isAdded?: boolean;
  readonly encoding?: string;
  readonly decimalMark?: DecimalMark;
}

/** A plan's first corridors take the place of its straight candidates. */
export async function withCorridorFiles(
  plan: Plan,
  files: CorridorFiles,
): Promise<{ plan: Plan; warnings: string[] }> {
  const { encoding } = files;
  if (files.layers.length === 0 && !files.rates) return { plan, warnings: [] };
  const given = files.rates && readRates(new Source(files.rates, encoding), files.decimalMark);
  const pricedBy = (given ?? plan.corridors?.rates)?.attribute;
  const warnings: string[] = [];
  const read: CorridorLayer[] = [];
  for (const file of files.layers) {
    const found = await readCorridorLayer(file, plan.network.coordinates, { encoding, pricedBy });
    read.push(found.layer);
    warnings.push(...found.warnings);
  }
  const kept = files.isAdded || read.length === 0 ? (plan.corridors?.layers ?? []) : [];
  const layers = [
    ...kept.filter(({ name }) => !read.some((layer) => layer.name === name)),
    ...read,
  ];
  const ratesPlace = files.rates?.name ?? "the project's rates";
  if (layers.length === 0)
    throw InputError.at(
      ratesPlace,
      "these are prices for corridors, and there are none. Add them (--corridors).",
    );
  checkCorridorCount(
    layers.reduce((sum, { lines }) => sum + lines.length, 0),
    listed(layers.map(({ name }) => name)),
  );
  const fitted = given && fittedRates(given, layers, ratesPlace);
  return {
    plan: {
      ...plan,
      candidates: plan.corridors ? plan.candidates : { ...plan.candidates, offer: "listed" },
      corridors: { ...plan.corridors, layers, ...without({ rates: fitted?.rates }) },
    },
    warnings: [...warnings, ...(fitted?.warnings ?? [])],
  };
}
