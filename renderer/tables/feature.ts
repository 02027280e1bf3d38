import type { Feature } from "../shell/feature";
import { TablesDrawer } from "./tables-drawer";

export const tablesFeature: Feature = { Drawer: TablesDrawer };
