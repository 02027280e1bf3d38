import { type ReactNode, useId, useMemo } from "react";
import { attributeValues } from "../../../../src/ground/corridor-lines";
import { InputError } from "../../../../src/network/input-error";
import { LIMITS } from "../../../../src/network/limits";
import type { Corridors, Rates } from "../../../../src/network/model";
import { lengthUnit } from "../../../../src/network/words";
import { readNumber, writtenNumber } from "../../../../src/text/typed";
import { formatNumber } from "../../../../src/text/words";
import { SelectField, TextField } from "../../../base/ui";
import { usePlan } from "../../../state/project";
import { PagedList } from "../../../widgets/paged-list";

interface Props {
  readonly corridors: Corridors;
  readonly onChange: (rates: Rates | undefined) => void;
}

/** A price for each value of one attribute of the lines, such as the class of road. */
export function CorridorRates({ corridors: { layers, rates }, onChange }: Props): ReactNode {
  const plan = usePlan();
  const listId = useId();
  const attributes = useMemo(() => attributeValues(layers), [layers]);
  const names = [...new Set([...attributes.keys(), ...(rates ? [rates.attribute] : [])])];
  if (names.length === 0) return null;

  function take(value: string, text: string): void {
    if (!rates) return;
    const others = rates.prices.filter((price) => price.value !== value);
    if (!text) return onChange({ ...rates, prices: others });
    const reading = /^f(orbidden)?$/i.test(text)
      ? { value: "forbidden" as const }
      : readNumber(text, { min: 0, max: LIMITS.cost, money: true });
    if ("problem" in reading)
      throw InputError.at(value, `${reading.problem} Or enter “forbidden”.`);
    onChange({ ...rates, prices: [...others, { value, rate: reading.value }] });
  }
  function textOf(value: string): string {
    const rate = rates?.prices.find((price) => price.value === value)?.rate ?? "";
    return typeof rate === "number" ? writtenNumber(rate) : rate;
  }

  return (
    <>
      <SelectField
        label="Price by"
        value={rates?.attribute ?? ""}
        options={[
          { value: "", label: "Length alone" },
          ...names.map((name) => ({ value: name, label: name })),
        ]}
        hint={
          rates
            ? `Per ${lengthUnit(plan) || "unit"}, or “forbidden”. An empty one costs the cost rule’s rate.`
            : "Every line costs the cost rule’s rate."
        }
        onChange={(attribute) => onChange(attribute ? { attribute, prices: [] } : undefined)}
      />
      {rates && (
        <PagedList label="Prices of corridors" items={[...(attributes.get(rates.attribute) ?? [])]}>
          {([value, lines]) => (
            <div className="rate-row">
              <span className="truncate" title={value}>
                {value}
              </span>
              <span className="muted small numeric">{formatNumber(lines)}</span>
              <TextField
                label={`Price of ${value}`}
                hideLabel
                list={listId}
                placeholder={writtenNumber(plan.costs.rate ?? 1)}
                value={textOf(value)}
                onCommit={(text) => take(value, text)}
              />
            </div>
          )}
        </PagedList>
      )}
      <datalist id={listId}>
        <option value="forbidden" />
      </datalist>
    </>
  );
}
