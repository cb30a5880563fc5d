import type { Holder } from "../../report/notice.ts";

/** Each kind of bad news about cargo, gravest first. Its notice has the code `cargo.<kind>`. */
export const TROUBLES = {
  cancelled: {
    title: "is cancelled",
    entryState: "cancelled",
    advice: "If you did not ask for this and the goods are still coming, file a new entry.",
  },
  seizure: {
    title: "was seized",
    entryState: "seized",
    advice:
      "Tell the importer today, and ask the port's Fines, Penalties and Forfeitures office for the notice of seizure.",
  },
  hold: {
    title: "is on hold",
    entryState: "on hold",
    advice: "Do not move or deliver the cargo, even if it was released. Ask CBP at the port what will lift the hold.",
  },
  agency: {
    title: "is stopped by another agency",
    entryState: "agency hold",
    advice: "Keep the goods intact, whatever CBP has released, and give the agency what it asks for.",
  },
  exam: {
    title: "must be examined",
    entryState: "exam required",
    advice: "Arrange the examination with the port, and warn the consignee of the delay and the charges.",
  },
  "general-order": {
    title: "is in or bound for general order",
    entryState: "general order",
    advice: "File an entry or an in-bond at once. Unclaimed cargo is warehoused at the owner's cost, and later sold.",
  },
  documents: {
    title: "needs documents",
    entryState: "documents required",
    advice: "Upload the documents to CBP's Document Image System (DIS).",
  },
  cancellation: {
    title: "is about to be cancelled",
    entryState: "cancellation pending",
    advice: "Correct the entry or its bill so that it can be released, or ask the port to keep it open.",
  },
  "not-released": {
    title: "is no longer entered or released",
    entryState: "release withdrawn",
    advice: "Stop any pickup or delivery, and ask the entry's filer or the port why it was withdrawn.",
  },
  review: {
    title: "is under CBP review",
    entryState: "under review",
    advice: "Do not pick up the cargo yet. Watch for a request for documents, and call the port if no release comes.",
  },
  "bill-match": {
    title: "does not match the manifest",
    entryState: "bill mismatch",
    advice:
      "Compare the entry's bill, in-bond and quantity with the carrier's manifest, and have the wrong one corrected.",
  },
  problem: {
    title: "has a problem",
    entryState: "needs correction",
    advice: "Correct what CBP names, or ask the port how to. Then query the status again.",
  },
  "request-rejected": {
    title: "had a request rejected",
    entryState: undefined,
    advice: "Deal with CBP's reason, then send the correction or cancellation again.",
  },
  "unclear-disposition": {
    title: "has a disposition that may be bad news",
    entryState: "unknown",
    advice: "Read CBP's words, and ask the carrier or the port what they mean before the cargo moves.",
  },
  "unknown-disposition": {
    title: "has a disposition that we do not know",
    entryState: "unknown",
    advice: "It may be a hold. Look the code up in CBP's list of disposition codes before the cargo moves.",
  },
} as const;

export type Trouble = keyof typeof TROUBLES;

/** What a disposition code says, and what it does to the list of things still to fix. */
export interface Meaning {
  title: string;
  opens?: { trouble: Trouble; topic: string };
  /** The topics it puts right. */
  lifts?: readonly string[];
  /** Whose hold or exam it places or ends. News that only happens to close one has none, and so lifts no carrier's report of a hold. */
  holder?: Holder;
  /** In place of its trouble's advice. */
  advice?: string;
  /** CBP has let the cargo go, subject to any hold. */
  isRelease?: true;
  /** The days it leaves to act. */
  daysToAct?: number;
  /** For a code with two meanings: the words by which CBP's narrative shows each. */
  readings?: readonly { words: RegExp; meaning: Meaning }[];
}

export type Dispositions = ReadonlyMap<string, Meaning>;

export function plain(title: string): Meaning {
  return { title };
}

export function opens(title: string, trouble: Trouble, topic: string = trouble): Meaning {
  return { title, opens: { trouble, topic } };
}

export function lifts(title: string, ...topics: string[]): Meaning {
  return { title, lifts: topics };
}

export function hold(title: string, code: string, holder: Holder = "customs"): Meaning {
  return { ...opens(title, "hold", `hold:${code}`), holder };
}

/** `code` is the one that placed the hold. */
export function removes(title: string, code: string, holder: Holder = "customs"): Meaning {
  return { ...lifts(title, `hold:${code}`), holder };
}

export function exam(title: string): Meaning {
  return { ...opens(title, "exam"), holder: "customs" };
}

/** The topics that can have a holder, and can be about one container of a bill. */
export function isHoldOrExam(topic: string = ""): boolean {
  return topic.startsWith("hold:") || topic.startsWith("exam");
}

export function dispositions(meanings: Readonly<Record<string, Meaning>>): Dispositions {
  return new Map(Object.entries(meanings));
}

/** The table as a field's code list. */
export function titlesOf(table: Dispositions): Record<string, string> {
  return Object.fromEntries([...table].map(([code, { title }]) => [code, title]));
}
