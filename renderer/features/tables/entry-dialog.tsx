/** The small forms of the tables, which take the same text as their cells. */
import { type ReactNode, useId, useState } from "react";
import { InputError } from "../../../src/network/input-error";
import { counted, capitalised } from "../../../src/text/words";
import { Button, Callout, Dialog, SelectField } from "../../base/ui";
import { Field } from "../../base/ui/field";
import { select } from "../../state/selection";
import { fillEntries, type Range } from "./sheets/block";
import type { Column, ColumnId } from "./sheets/sheet";
import type { Rows } from "./use-rows";

interface FormProps {
  readonly title: string;
  readonly confirmLabel: string;
  /** An InputError that it throws keeps the form open. */
  readonly onSubmit: () => void;
  /** Has a button of its own, so that Enter never empties cells. */
  readonly onClear?: () => void;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

function EntryForm(props: FormProps): ReactNode {
  const { title, confirmLabel, onSubmit, onClear, onClose, children } = props;
  const [problem, setProblem] = useState<string | null>(null);
  const formId = useId();

  function submit(action: () => void): void {
    try {
      action();
      onClose();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setProblem(capitalised(error.problems[0].message));
    }
  }

  const footer = (
    <>
      {onClear && <Button onClick={() => submit(onClear)}>Clear cells</Button>}
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId}>
        {confirmLabel}
      </Button>
    </>
  );
  return (
    <Dialog size="small" title={title} onClose={onClose} footer={footer}>
      <form
        id={formId}
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          submit(onSubmit);
        }}
      >
        {children}
        <div role="alert">{problem && <Callout tone="danger">{problem}</Callout>}</div>
      </form>
    </Dialog>
  );
}

interface CellFieldProps {
  readonly label: string;
  readonly column: Column;
  readonly text: string;
  readonly autoFocus: boolean;
  readonly onChange: (text: string) => void;
}

function CellField({ label, column, text, autoFocus, onChange }: CellFieldProps): ReactNode {
  const listId = useId();
  return (
    <Field label={label} hint={column.hint}>
      {(control) => (
        <div className="input-box">
          <input
            {...control}
            autoFocus={autoFocus}
            autoComplete="off"
            list={listId}
            value={text}
            onChange={(event) => onChange(event.target.value)}
          />
          <datalist id={listId}>
            {column.suggestions?.().map((suggestion) => (
              <option key={suggestion} value={suggestion} />
            ))}
          </datalist>
        </div>
      )}
    </Field>
  );
}

interface Props {
  readonly rows: Rows;
  readonly onClose: () => void;
}

export function EditRowsDialog({ rows, range, onClose }: Props & { range: Range }): ReactNode {
  const columns = rows.sheet.columns.filter(({ id, readOnly }) => id !== "id" && !readOnly);
  const [columnId, setColumnId] = useState(range.columns[0].id);
  const [text, setText] = useState("");
  const column = columns.find(({ id }) => id === columnId) ?? columns[0];
  const fill = (value: string): unknown =>
    rows.write(
      `Edit ${column.label}`,
      fillEntries({ ...range, columns: [column] }, () => value),
    );

  function set(): void {
    if (!text.trim()) throw InputError.at("Value", "Enter a value, or choose Clear cells.");
    fill(text.trim());
  }

  return (
    <EntryForm
      title={`Edit ${counted(range.positions.length, rows.sheet.noun)}`}
      confirmLabel="Set"
      onSubmit={set}
      onClear={() => fill("")}
      onClose={onClose}
    >
      <SelectField
        label="Column"
        value={column.id}
        options={columns.map(({ id, label }) => ({ value: id, label }))}
        onChange={setColumnId}
      />
      <CellField label="Value" autoFocus column={column} text={text} onChange={setText} />
    </EntryForm>
  );
}

export function AddLinkDialog({ rows, onClose }: Props): ReactNode {
  const [cells, setCells] = useState<ReadonlyMap<ColumnId, string>>(new Map());
  const ends = rows.sheet.columns.filter(({ id }) => id === "source" || id === "target");

  function add(): void {
    const trimmed = new Map([...cells].map(([id, text]) => [id, text.trim()]));
    select({
      links: rows.write("Add Link", [
        { row: null, rowNumber: rows.ids.length + 1, cells: trimmed },
      ]),
    });
  }

  return (
    <EntryForm title="Add a link" confirmLabel="Add" onSubmit={add} onClose={onClose}>
      {ends.map((column) => (
        <CellField
          key={column.id}
          label={column.label}
          autoFocus={column.id === "source"}
          column={column}
          text={cells.get(column.id) ?? ""}
          onChange={(text) => setCells(new Map(cells).set(column.id, text))}
        />
      ))}
    </EntryForm>
  );
}
