import { layoutsOf } from "../../../fixed-width/structure.ts";
import type { Application } from "../application.ts";
import { NOTIFICATION } from "./layouts.ts";
import { readNotifications } from "./reader.ts";

export type { StatusNotification } from "./layouts.ts";

export const applications: readonly Application[] = [
  {
    id: "NS",
    title: "Status notification",
    direction: "output",
    layouts: layoutsOf(NOTIFICATION),
    readBlock: readNotifications,
  },
];
