import { layoutsOf } from "../../../../fixed-width/structure.ts";
import type { Readers } from "../../application.ts";
import { NOTIFICATION } from "./layouts.ts";
import { readNotifications } from "./reader.ts";

export const READERS: Readers<"NS"> = {
  NS: { layouts: layoutsOf(NOTIFICATION), readBlock: readNotifications },
};
