/** Controls that choose among a few values. */
import { ChevronDown } from "lucide-react";
import { RadioGroup, Tabs as TabsPrimitive } from "radix-ui";
import { type ReactNode, useId } from "react";
import { Field, type FieldProps } from "./field";

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
  readonly disabled?: boolean;
}

interface ChoiceProps<Value extends string> extends FieldProps {
  /** Undefined shows no choice, as when the selected items differ. */
  readonly value: Value | undefined;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
}

export function SelectField<Value extends string>({
  value,
  options,
  onChange,
  placeholder = "",
  ...field
}: ChoiceProps<Value> & { placeholder?: string }): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <div className="input-box">
          <select
            {...control}
            value={value ?? ""}
            onChange={(e) => onChange(e.target.value as Value)}
          >
            {value === undefined && (
              <option value="" disabled>
                {placeholder}
              </option>
            )}
            {options.map((option) => (
              <option key={option.value} value={option.value} disabled={option.disabled}>
                {option.label}
              </option>
            ))}
          </select>
          <ChevronDown className="select-arrow" aria-hidden />
        </div>
      )}
    </Field>
  );
}

export function Segmented<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { label, hideLabel, hint, disabled, value, options, onChange } = props;
  const labelId = useId();
  return (
    <div className="field">
      <span id={labelId} className={hideLabel ? "visually-hidden" : "field-label"}>
        {label}
      </span>
      <RadioGroup.Root
        className="segmented"
        aria-labelledby={labelId}
        disabled={disabled}
        value={value ?? ""}
        onValueChange={(chosen) => onChange(chosen as Value)}
      >
        {options.map((option) => (
          <RadioGroup.Item key={option.value} value={option.value} disabled={option.disabled}>
            {option.label}
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
      {hint && <p className="field-hint">{hint}</p>}
    </div>
  );
}

interface TabsProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
  /** Controls at the far end of the row of tabs. */
  readonly actions?: ReactNode;
  /** The content of the chosen tab. */
  readonly children: ReactNode;
}

export function Tabs<Value extends string>(props: TabsProps<Value>): ReactNode {
  const { label, value, options, onChange, actions, children } = props;
  return (
    <TabsPrimitive.Root className="tabs" value={value} onValueChange={(v) => onChange(v as Value)}>
      <div className="tabs-bar">
        <TabsPrimitive.List className="tabs-list" aria-label={label}>
          {options.map((tab) => (
            <TabsPrimitive.Trigger key={tab.value} value={tab.value} disabled={tab.disabled}>
              {tab.label}
            </TabsPrimitive.Trigger>
          ))}
        </TabsPrimitive.List>
        {actions}
      </div>
      <TabsPrimitive.Content className="tabs-content" value={value} tabIndex={-1}>
        {children}
      </TabsPrimitive.Content>
    </TabsPrimitive.Root>
  );
}

interface CheckboxProps extends Omit<FieldProps, "hideLabel"> {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({ label, hint, disabled, checked, onChange }: CheckboxProps): ReactNode {
  return (
    <div className="field">
      <label className="checkbox">
        <input
          type="checkbox"
          checked={checked}
          disabled={disabled}
          onChange={(event) => onChange(event.target.checked)}
        />
        {label}
      </label>
      {hint && <p className="field-hint">{hint}</p>}
    </div>
  );
}
