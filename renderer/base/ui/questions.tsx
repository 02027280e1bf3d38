/** Questions that code asks and awaits. They are put one at a time. */
import { Fragment, type ReactNode, useId, useState } from "react";
import { create } from "zustand";
import { Button, type ButtonProps } from "./button";
import { Dialog } from "./dialog";
import { Field } from "./field";

interface Question {
  readonly title: string;
  readonly message?: ReactNode;
}

interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly variant?: ButtonProps["variant"];
}

interface TextQuestion extends Question {
  readonly label: string;
  readonly initial?: string;
  /** Returns what is wrong with the text, or null. */
  readonly validate?: (text: string) => string | null;
  readonly confirmLabel: string;
}

const useQueue = create<readonly { key: number; dialog: ReactNode }[]>(() => []);
let questionsAsked = 0;

function put<Answer>(render: (answer: (value: Answer) => void) => ReactNode): Promise<Answer> {
  const key = questionsAsked++;
  return new Promise((resolve) => {
    const dialog = render((value) => {
      useQueue.setState((queue) => queue.filter((entry) => entry.key !== key), true);
      resolve(value);
    });
    useQueue.setState((queue) => [...queue, { key, dialog }], true);
  });
}

/** The last choice has the focus. Null when the planner dismisses the question. */
export function ask<Value extends string>(
  question: Question & { readonly choices: readonly Choice<Value>[] },
): Promise<Value | null> {
  const { title, message, choices } = question;
  return put((answer) => (
    <Dialog
      size="small"
      title={title}
      description={message}
      onClose={() => answer(null)}
      footer={choices.map(({ value, label, variant }, index) => (
        <Button
          key={value}
          variant={variant}
          autoFocus={index === choices.length - 1}
          onClick={() => answer(value)}
        >
          {label}
        </Button>
      ))}
    />
  ));
}

export async function confirm(
  question: Question & { readonly confirmLabel: string; readonly danger?: boolean },
): Promise<boolean> {
  const variant = question.danger ? "danger" : "primary";
  const choices: Choice<"no" | "yes">[] = [
    { value: "no", label: "Cancel" },
    { value: "yes", label: question.confirmLabel, variant },
  ];
  return (await ask({ ...question, choices })) === "yes";
}

/** Trimmed and never empty. Null when the planner cancels. */
export function askText(question: TextQuestion): Promise<string | null> {
  return put((answer) => <TextDialog {...question} answer={answer} />);
}

function TextDialog(props: TextQuestion & { answer: (text: string | null) => void }): ReactNode {
  const { title, message, label, initial = "", confirmLabel, validate, answer } = props;
  const [text, setText] = useState(initial);
  const [problem, setProblem] = useState<string | null>(null);
  function submit(): void {
    const found = validate?.(text.trim()) ?? null;
    if (found === null) answer(text.trim());
    else setProblem(found);
  }
  const formId = useId();
  const footer = (
    <>
      <Button onClick={() => answer(null)}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId} disabled={!text.trim()}>
        {confirmLabel}
      </Button>
    </>
  );
  return (
    <Dialog
      size="small"
      title={title}
      description={message}
      onClose={() => answer(null)}
      footer={footer}
    >
      <form id={formId} action={submit}>
        <Field label={label} problem={problem}>
          {(control) => (
            <div className="input-box">
              <input
                {...control}
                autoComplete="off"
                value={text}
                onChange={(e) => setText(e.target.value)}
              />
            </div>
          )}
        </Field>
      </form>
    </Dialog>
  );
}

export function Questions(): ReactNode {
  const first = useQueue((queue) => queue.at(0));
  return first && <Fragment key={first.key}>{first.dialog}</Fragment>;
}
