/** A notice is about what the file says: a flawless file can carry bad news. */
export interface Notice {
  level: "action" | "info";
  code: string;
  /** One sentence that stands alone in an email: what happened, and to which shipment, entry or booking. */
  message: string;
  /** A line for each condition, error or remark behind the message. */
  details?: string[];
  /** What the reader should do. Every `action` notice has one. */
  advice?: string;
  /** The date by which to act. */
  due?: string;
  /** When it happened, if that differs from the document's own time. */
  at?: string;
  items?: ItemChange[];
}

/** Each releases only its own holds. Any other agency goes by CBP's code for it: `agency:EPA`. */
export type Holder =
  | "customs"
  | "agriculture"
  | "food-and-drug"
  | "agriculture-canada"
  | "other-agency"
  | `agency:${string}`
  | "carrier"
  | "terminal";

/** How a notice opens or closes an item on the list of things still to fix. */
export interface ItemChange {
  /** `remind` opens the item too, and counts as one more reminder of it. */
  effect: "open" | "remind" | "close";
  /** The thing at stake, spelt alike by the file that opens and the file that closes: `bill:QXLU77310042`. */
  subject: string;
  /** Which of the subject's troubles: `hold:1H`. Closing it closes `hold:1H/part` too, and a `close` without one closes them all. */
  topic?: string;
  /** On a hold, and on its release: who holds. `hold:<holder>` is the topic of a hold or release that says no more. */
  holder?: Holder;
  /** What tells this bad news from more of the same. A new cause makes an open item worse. By default, the notice's details. */
  cause?: string;
}
