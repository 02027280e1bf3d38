import type { ReactNode } from "react";
import type { BindingInequality } from "../../src/network/result";
import { useLabelOf } from "../answers/labels";
import { CLASS_WORDS } from "./classes";
import { inequalityFormula, inequalitySentence } from "./explain";
import "./proof.css";

const bringIntoView = (card: HTMLElement | null): void =>
  void card?.scrollIntoView({ block: "nearest" });

export function InequalityCard({ inequality }: { inequality: BindingInequality }): ReactNode {
  const labelOf = useLabelOf();
  const { before, subscript, after, rightHandSide, symbols } = inequalityFormula(
    inequality,
    labelOf,
  );
  const { name, equation } = CLASS_WORDS[inequality.class];
  return (
    <div className="card" ref={bringIntoView}>
      <p>{inequalitySentence(inequality, labelOf)}</p>
      <p className="formula" role="math">
        {before}δ<sub>{subscript}</sub>
        {after}&nbsp;≥&nbsp;{rightHandSide}
      </p>
      <dl className="symbols">
        {symbols.map(([symbol, meaning]) => (
          <div key={symbol}>
            <dt>{symbol}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p className="field-hint">
        {name} inequality, ({equation}) in the paper.
      </p>
    </div>
  );
}
