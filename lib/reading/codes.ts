import { CODES as aes } from "../formats/aes/explain.ts";
import { CODES as cargo } from "../formats/catair/cargo/explain.ts";
import { CODES as certificate } from "../formats/catair/certificate/explain.ts";
import { CODES as dispositions } from "../formats/catair/dispositions/explain.ts";
import { CODES as drawback } from "../formats/catair/drawback/explain.ts";
import { CODES as ebond } from "../formats/catair/ebond/explain.ts";
import { CODES as entrySummary } from "../formats/catair/entry-summary/explain.ts";
import { CODES as envelope } from "../formats/catair/envelope/explain.ts";
import { CODES as inBond } from "../formats/catair/in-bond/explain.ts";
import { CODES as statusNotification } from "../formats/catair/status-notification/explain.ts";
import { CODES as pmmanage } from "../formats/pmmanage/explain.ts";
import { CODES as star } from "../formats/star/explain.ts";
import { CODES as x12 } from "../formats/x12/explain.ts";
import type { CodeEntry } from "../report/code-entry.ts";
import { CODES as anyFormat } from "../report/common-codes.ts";
import { CODES as camir } from "../trade/camir/explain.ts";

/** Raised for a dropped file, outside any format. */
const PIPELINE: readonly CodeEntry[] = [
  {
    code: "file.unknown-partner",
    list: "tradedrop finding",
    title: "The file is not in the folder of any partner",
    advice: "Drop it into its partner's folder, or add the partner to the configuration and replay the file.",
  },
  {
    code: "file.gone",
    list: "tradedrop finding",
    title: "The file was deleted before it was read",
    advice: "Look for it under another name, as some clients rename an upload. If it is not there, ask for it again.",
  },
  {
    code: "limit.rows",
    list: "tradedrop finding",
    title: "Storing the file would take more table rows than one file may",
    advice: "Ask the sender to send it as several smaller files.",
  },
];

/** Every code that we can explain. One code may be in several lists, and mean something else in each. */
export const CODES: readonly CodeEntry[] = [
  anyFormat,
  PIPELINE,
  aes,
  pmmanage,
  star,
  envelope,
  cargo,
  dispositions,
  inBond,
  statusNotification,
  entrySummary,
  ebond,
  drawback,
  certificate,
  camir,
  x12,
].flat();
