import { statesOutages } from "../../../../src/analysis";
import { FIELD_LABELS } from "../../../../src/formats/tables/fields";
import type { Plan } from "../../../../src/network/model";
import { writtenAvailability } from "../../../../src/text/availability";
import type { Column } from "./sheet";

/** There is none until the plan has a cut rate, or some part a figure. */
export function availabilityColumns(
  { network, outages }: Plan,
  parts: readonly { readonly availability?: number }[],
): Column[] {
  if (!statesOutages({ ...network, outages })) return [];
  const value = (row: number): string | undefined => {
    const { availability } = parts[row];
    return availability === undefined ? undefined : writtenAvailability(availability);
  };
  const hint =
    "The share of the time that it is up, as 99.99%. Without one, a link goes by the cut rate and a site never fails.";
  return [{ id: "availability", label: FIELD_LABELS.availability, width: 104, hint, value }];
}
