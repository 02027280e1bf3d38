import { type ComponentType, createContext, type ReactNode, use } from "react";
import type { Link } from "../../src/network/model";
import type { Feature } from "./feature";
import { ErrorBoundary } from "./ui/error-boundary";

export const FeaturesContext = createContext<readonly Feature[]>([]);

type SlotProps =
  | { readonly name: "Dialogs" | "TopBar" | "Drawer" | "StartSection" }
  | { readonly name: "LinkDetails"; readonly link: Link };

/** What each feature puts in one place of the window. One that fails leaves the others standing. */
export function Slot({ name, ...props }: SlotProps): ReactNode {
  return use(FeaturesContext).map((feature, index) => {
    const Part = feature[name] as ComponentType<object> | undefined;
    const isQuiet = name === "Dialogs" || name === "TopBar";
    return (
      Part && (
        <ErrorBoundary key={index} quiet={isQuiet}>
          <Part {...props} />
        </ErrorBoundary>
      )
    );
  });
}
