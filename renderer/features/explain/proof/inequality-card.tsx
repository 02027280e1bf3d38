import type { ReactNode } from "react";
import type { BindingInequality, RootProof } from "../../../../src/network/result";
import { useLabelOf } from "../../../widgets/labels";
import { CLASS_WORDS, classTitle } from "./classes";
import { inequalityFormula, inequalitySentence, inequalitySum } from "./explain";
import "./proof.css";

const bringIntoView = (card: HTMLElement | null): void =>
  void card?.scrollIntoView({ block: "nearest" });

export function InequalityCard({
  inequality,
  proof,
}: {
  inequality: BindingInequality;
  proof: RootProof;
}): ReactNode {
  const labelOf = useLabelOf();
  const { before, subscript, after, rightHandSide, symbols } = inequalityFormula(
    inequality,
    labelOf,
  );
  const equation = CLASS_WORDS[inequality.class]?.equation;
  const sum = inequalitySum(inequality, proof);
  return (
    <div className="card" ref={bringIntoView}>
      <p>{inequalitySentence(inequality, labelOf)}</p>
      <p className="formula" role="math">
        {before}δ<sub>{subscript}</sub>
        {after}&nbsp;≥&nbsp;{rightHandSide}
      </p>
      {sum && <p className="muted small">On the map: {sum}.</p>}
      <dl className="symbols">
        {symbols.map(([symbol, meaning]) => (
          <div key={symbol}>
            <dt>{symbol}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p className="field-hint">
        {classTitle(inequality.class)} inequality{equation && `, (${equation}) in the paper`}.
      </p>
    </div>
  );
}
