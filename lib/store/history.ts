export type Action = "note" | "assign" | "snooze" | "resolve" | "reopen";

/** One thing that a person did to an item. The keys are a contract with scripts. */
export interface HistoryEntry {
  at: string;
  by: string;
  action: Action;
  note: string;
  /** On `assign`: the new owner. Absent means nobody. */
  to?: string;
  /** On `snooze`: the day on which it comes back. */
  until?: string;
}

/** An entry with what its author could see, since an action does not reach news that comes after it. */
export interface HistoryRecord extends HistoryEntry {
  topic: string;
  /** How many entries its author had seen, which orders entries whatever their clocks said. */
  follows?: number;
  seen?: {
    /** The business time of the item's first and latest bad news. */
    from?: string;
    through: string;
    zone?: string;
    /** The documents that bore the latest time, and their files. Format 1 kept no files. */
    digests: string[];
    fileIds?: string[];
    causes?: string[];
  };
}
