import type { ReactNode } from "react";
import { Button, Disclosure } from "../../../base/ui";
import { AvailabilityField } from "../../../widgets/availability-field";
import { shared } from "./shared-value";

interface OwnAvailabilityProps {
  readonly parts: readonly { readonly availability?: number }[];
  /** What holds without a figure. */
  readonly otherwise: string;
  readonly onChange: (availability?: number) => void;
}

/** It is folded away until one of the parts has a figure. */
export function OwnAvailability({ parts, otherwise, onChange }: OwnAvailabilityProps): ReactNode {
  const { value, isMixed } = shared(parts, ({ availability }) => availability);
  const field = (
    <div className="shared-number">
      <AvailabilityField
        label="Own availability"
        placeholder={isMixed ? "Mixed" : otherwise}
        {...{ value, onChange }}
      />
      {isMixed && (
        <Button size="small" variant="ghost" onClick={() => onChange()}>
          Clear availability
        </Button>
      )}
    </div>
  );
  return isMixed || value !== undefined ? (
    field
  ) : (
    <Disclosure title="Availability">{field}</Disclosure>
  );
}
