import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import "./answers.css";

export const Spinner = (): ReactNode => <LoaderCircle className="spinner" aria-hidden />;
