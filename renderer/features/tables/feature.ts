import type { Feature } from "../../base/feature";
import { TABLE_KEYS } from "./grid/keys";
import { TablesDrawer } from "./tables-drawer";

export const tablesFeature: Feature = {
  Drawer: TablesDrawer,
  keys: { title: "In the tables", list: TABLE_KEYS },
};
