import { quote } from "../../../../report/text.ts";
import { PENDING_REASONS, SPLIT_REASONS } from "../../dictionary/inttra-codes.ts";
import type { ElementRef } from "../../tree.ts";
import type { Context } from "./codes.ts";
import { type Decoded, decodeRemark } from "./comments.ts";
import type { BookingState, Identity } from "./identity.ts";
import { checkOnceEach, reportIncomplete, reportUnusual } from "./notes.ts";
import type { BookingNode } from "./structure.ts";
import { readTransportPlan } from "./transport-plan.ts";

type Remark = Decoded & { code: string; at: ElementRef };

/** The comment that explains each answer. Its absence only warns, for to reject a decline would hide it. */
const EXPLANATIONS: Partial<Record<BookingState, string>> = {
  declined: "AAI",
  replaced: "AAI",
  "conditionally accepted": "AES",
};

const REASONS = new Set(["ACD", "SPL", ...Object.keys({ ...PENDING_REASONS, ...SPLIT_REASONS })]);

/** What INTTRA's and MSC's guides say in prose about the coded K1 comments. */
export function checkRemarkNotes(booking: BookingNode, { state, isSplit }: Identity, context: Context): void {
  const remarks = booking.all("remarks").map((node): Remark => {
    const remark = decodeRemark(node);
    return { ...remark, code: remark.kind?.code ?? "", at: node.at("text") };
  });
  const explanation = state && EXPLANATIONS[state];
  if (explanation !== undefined && !remarks.some(({ code }) => code === explanation)) {
    const message = `The booking is ${state}, but no K1*${explanation} segment says why.`;
    reportIncomplete(context, booking.at("action"), message);
  }
  checkOnceEach(
    remarks.filter(({ code }) => REASONS.has(code)),
    "Reason",
    context,
  );
  for (const { code, at } of remarks) {
    if (state !== "pending" && Object.hasOwn(PENDING_REASONS, code)) {
      reportUnusual(context, at, `${code} is a reason for a pending booking, but this one is not pending.`);
    } else if (code === "ABD" && !isSplit) {
      reportUnusual(context, at, "ABD describes a split, but B105 does not mark this booking as one.");
    }
  }
  checkTransportPlan(remarks, context);
}

function checkTransportPlan(remarks: readonly Remark[], context: Context): void {
  const plan = readTransportPlan(remarks);
  for (const { code, text = "", at } of plan.remarks) {
    if (code === "POP") {
      reportUnusual(context, at, `The place of payment ${quote(text)} follows no charge that needs one.`);
    } else if (/^[PMO](PO[LD]|ET[AD])$/.test(code)) {
      const expected = code.includes("ET") ? "as CCYYMMDD or CCYYMMDDHHMM" : "as a UN/LOCODE";
      reportUnusual(
        context,
        at,
        `${code} ${quote(text)} fits no transport leg: expected it once after its PRE, MAIN or ON, ${expected}.`,
      );
    }
  }
  const unplaced = plan.paymentTerms.find(({ payment, place }) => payment?.code === "ELS" && place === undefined);
  const charge = unplaced && remarks.find(({ kind }) => kind === unplaced.charge);
  if (charge)
    reportIncomplete(context, charge.at, "This charge is payable elsewhere, but no K1*POP segment says where.");
}
