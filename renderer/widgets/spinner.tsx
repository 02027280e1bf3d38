import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import "./widgets.css";

export const Spinner = (): ReactNode => <LoaderCircle className="spinner" aria-hidden />;
