import type { ReactNode } from "react";
import icon from "../../../assets/icons/menger.svg";

export function Logo({ size }: { size: number }): ReactNode {
  return <img className="logo" src={icon} alt="" width={size} height={size} draggable={false} />;
}
