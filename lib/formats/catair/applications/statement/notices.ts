import type { ItemChange, Notice } from "../../../../report/notice.ts";
import { subjectOfNumber } from "../../../../report/subject.ts";
import { detailsOf, plural } from "../../../../report/text.ts";
import { itemsOf, notice } from "../../../../trade/customs/notices.ts";
import { entrySubject, UNNAMED_ENTRY } from "../../../../trade/customs/subject.ts";
import { SUMMARY_TOPICS } from "../../shared/summary-topics.ts";
import { dollars, words } from "../../shared/wording.ts";
import { NOTHING } from "./amounts.ts";
import type { DeletedEntry, Statement } from "./layouts.ts";

/** A periodic daily statement is only authorized. Its money moves with the monthly statement. */
export type Kind = "daily" | "periodic daily" | "monthly";

/** Each is the notice `statement.<kind>`. */
export const NEWS = {
  due: {
    title: "A preliminary statement is waiting to be paid",
    advice:
      "Check its entries, then authorize payment (RM), even if the total is zero. CBP's final statement closes this.",
  },
  "monthly-due": {
    title: "A preliminary monthly statement is waiting to be paid",
    advice:
      "See that the account covers the debit, or send the ACH credit, by the due date. CBP's final statement closes this.",
  },
  final: { title: "A statement is paid, or a periodic daily one authorized", advice: "Nothing is needed." },
  presented: { title: "A monthly statement lists daily statements as authorized", advice: "Nothing is needed." },
  unclear: {
    title: "A statement does not show which it is, or whether it is final",
    advice: "Look the statement up in ACE before counting it as paid. Then resolve this by hand.",
  },
  incomplete: {
    title: "A statement is damaged or falls short, so an entry may have been taken off it",
    advice:
      "Look in ACE for entries deleted from the statement, and see that they are paid. Then resolve this by hand.",
  },
  "entry-deleted": {
    title: "An entry was taken off a statement, and so is not paid by it",
    advice:
      "See that it is on a later statement, or pay it singly. This closes when a final statement or a summary query shows that.",
  },
  "entry-deleted-late": {
    title: "An entry was taken off an authorized periodic statement",
    advice: "It can no longer go on a statement, so pay it singly. This closes when a summary query shows it paid.",
  },
} as const;

const DUE = "payment-due";

function action(kind: keyof typeof NEWS, message: string, rest: Partial<Notice>): Notice {
  return notice({
    level: "action",
    code: `statement.${kind}`,
    message: words(message),
    advice: NEWS[kind].advice,
    ...rest,
  });
}

function itemOf(effect: ItemChange["effect"], number: string | undefined): ItemChange[] {
  return number === undefined ? [] : [{ effect, subject: subjectOfNumber("statement", number), topic: DUE }];
}

export function settledAs(kind: Kind): string {
  return kind === "periodic daily" ? "authorized" : "paid";
}

/** `settled` are the items that a final statement closes besides its own. */
export function statementNotice(statement: Statement, kind: Kind, lines: string, settled: ItemChange[] = []): Notice {
  const { statementNumber: number, status, dueOn, preliminary, final, deletedEntries } = statement;
  const name = `${kind} statement ${number ?? "with no number"}`;
  if (status === "unclear") {
    return action("unclear", `CBP's ${name} looks final, but is too damaged to count as ${settledAs(kind)}.`, {});
  }
  if (status === "preliminary") {
    const total = preliminary?.total === undefined ? "an amount that it does not show" : dollars(preliminary.total);
    const message = `CBP's preliminary ${name} is for ${total} (${lines})${dueOn ? `, due ${dueOn}` : ""}.`;
    const items = itemOf("open", number).map((item) => ({ ...item, cause: words(preliminary?.total, dueOn) }));
    return action(kind === "monthly" ? "monthly-due" : "due", message, { due: dueOn, items });
  }
  const wasDue = preliminary?.total ?? NOTHING;
  const details = [
    preliminary && final?.total && final.total !== wasDue && `The preliminary total was ${dollars(wasDue)}`,
    deletedEntries && `${plural(deletedEntries.length, "entry", "entries")} deleted`,
    kind === "periodic daily" && "It is paid with the monthly statement",
  ].filter((line) => typeof line === "string");
  return notice({
    level: "info",
    code: "statement.final",
    message: words(`CBP's ${name} is final:`, final?.total && dollars(final.total), `${settledAs(kind)} (${lines}).`),
    details,
    items: [...itemOf("close", number), ...settled],
  });
}

export function incompleteNotice({ statementNumber, strayRecords = [] }: Statement, kind: Kind): Notice {
  const name = `${kind} statement ${statementNumber ?? "with no number"}`;
  const unread = strayRecords.flatMap(({ text }) => text ?? []);
  const fault = unread.length > 0 ? "has a record that cannot be read" : "does not show all that was due as paid";
  return action("incomplete", `CBP's ${name} ${fault}, so an entry may have been taken off it.`, {
    details: detailsOf(unread, (text) => words("Not read:", text)),
  });
}

/** A monthly statement lists only what was authorized, so it stands in for a daily statement's final that never came. */
export function presentedNotices(numbers: readonly string[]): Notice[] {
  if (numbers.length === 0) return [];
  const message = `CBP lists ${plural(numbers.length, "periodic daily statement")} as authorized.`;
  return [
    { level: "info", code: "statement.presented", message, items: numbers.flatMap((one) => itemOf("close", one)) },
  ];
}

/** Dated by the print date, so that the final of the entry's next statement is always later, whichever arrives first. */
export function deletionNotice(deleted: DeletedEntry, kind: Kind, printedOn: string | undefined): Notice {
  const subject = entrySubject(deleted.filerCode, deleted.entryNumber) ?? UNNAMED_ENTRY;
  const who = deleted.deletedBy?.meaning;
  const from = words("daily statement", deleted.statementNumber);
  const message = who ? `${who} took ${subject.name} off ${from}` : `CBP lists ${subject.name} as taken off ${from}`;
  return action(kind === "monthly" ? "entry-deleted-late" : "entry-deleted", `${message}, which does not pay for it.`, {
    at: printedOn,
    items: itemsOf("open", subject, [SUMMARY_TOPICS.unpaid]),
  });
}
