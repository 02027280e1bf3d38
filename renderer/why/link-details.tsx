import type { ReactNode } from "react";
import type { Link } from "../../src/network/model";
import { useCurrentDesign } from "../solve/latest";
import { Section } from "../ui";
import { WhyLink } from "./why-link";

export function WhyInInspector({ link }: { link: Link }): ReactNode {
  const design = useCurrentDesign();
  return (
    design && (
      <Section title="In the design">
        <WhyLink design={design} link={link} />
      </Section>
    )
  );
}
