import { subjectKey } from "../../../../report/subject.ts";
import { plural, quote } from "../../../../report/text.ts";
import { designator } from "../../definitions/segment.ts";
import type { Description, SetDefinition, SetNotice, Transmission } from "../../definitions/set.ts";
import { type DataOf, many, one, required } from "../../definitions/structure.ts";
import { AK1, AK2, AK3, AK4, AK5, AK9, CTX } from "../../dictionary/acknowledgement-segments.ts";
import type { Node } from "../../tree.ts";
import { answerNotice, inWords, isRejection } from "./notice.ts";

const STRUCTURE_997 = one(AK1, {
  sets: many(AK2, Infinity, {
    segments: many(AK3, Infinity, {
      elements: many(AK4, 99),
    }),
    result: required(one(AK5)),
  }),
  result: required(one(AK9)),
});

/** A 999 is a 997 under other ids, with contexts added. */
const STRUCTURE_999 = one(AK1, {
  sets: many(AK2, Infinity, {
    segments: many({ ...AK3, id: "IK3" }, Infinity, {
      contexts: many(CTX, 10),
      elements: many({ ...AK4, id: "IK4" }, Infinity, {
        contexts: many(CTX, 10),
      }),
    }),
    result: required(one({ ...AK5, id: "IK5" })),
  }),
  result: required(one(AK9)),
});

export type FunctionalAcknowledgement = DataOf<typeof STRUCTURE_999>;
type SetAnswer = NonNullable<FunctionalAcknowledgement["sets"]>[number];
type Result = SetAnswer["result"];

function reasonsOf(result: Result): string {
  const reasons = [result?.error, result?.secondError, result?.thirdError, result?.fourthError, result?.fifthError];
  const given = reasons.flatMap((reason) => inWords(reason) ?? []);
  return given.length === 0 ? "" : ` (${given.join(", ")})`;
}

function headline(
  { groupId = "", groupControlNumber = "?", result }: FunctionalAcknowledgement,
  sender: string,
): string {
  const counts =
    result?.setsReceived === undefined
      ? ""
      : `, with ${result.setsAccepted ?? 0} of ${result.setsReceived} sets taken in`;
  return `${sender} answered ${groupId} group ${groupControlNumber}: ${inWords(result?.outcome) ?? "no outcome given"}${reasonsOf(result)}${counts}`;
}

function faultsOf({ setId = "Set", controlNumber = "?", result, segments = [] }: SetAnswer): string[] {
  if (result?.outcome?.code === "A") return [];
  const name = `${setId} number ${controlNumber}`;
  const faults = segments.flatMap(({ id = "?", position = "?", error, elements }) => {
    if (elements === undefined) return `${name}, segment ${position} (${id}): ${inWords(error) ?? "in error"}`;
    return elements.map((each) => {
      const element = designator(id, each.position?.element ?? 0, each.position?.component);
      const value = each.value === undefined ? "" : `, ${quote(each.value)}`;
      return `${name}, segment ${position} (${element}): ${inWords(each.error) ?? "in error"}${value}`;
    });
  });
  return [`${name}: ${inWords(result?.outcome) ?? "no outcome given"}${reasonsOf(result)}`, ...faults];
}

/** Whatever its outcome code says, a group is not taken in while the counts leave some of its sets out. */
function shortfallOf({ result }: FunctionalAcknowledgement): string[] {
  const { setsDeclared = 0, setsReceived = 0, setsAccepted } = result ?? {};
  const sent = Math.max(setsDeclared, setsReceived);
  if (setsAccepted === undefined || setsAccepted >= sent || isRejection(result?.outcome)) return [];
  return [
    `Its outcome is no rejection, but it counts only ${setsAccepted} of the ${plural(sent, "set")} sent as accepted.`,
  ];
}

function notices(set: Node<typeof STRUCTURE_997 | typeof STRUCTURE_999>, { sender }: Transmission): SetNotice[] {
  const data: FunctionalAcknowledgement = set.data();
  const { sets = [], result, groupId = "", groupControlNumber = "" } = data;
  const shortfall = shortfallOf(data);
  const isRejected =
    shortfall.length > 0 || [result, ...sets.map((each) => each.result)].some((each) => isRejection(each?.outcome));
  if (!isRejected && result?.outcome === undefined) return [];
  const subject = subjectKey("group", sender, groupId, groupControlNumber.replace(/^0+(?=.)/, ""));
  return [answerNotice(isRejected, subject, `${headline(data, sender)}.`, [...shortfall, ...sets.flatMap(faultsOf)])];
}

function describe(data: FunctionalAcknowledgement, { sender }: Transmission): Description<FunctionalAcknowledgement> {
  return { summary: headline(data, sender), data, references: [] };
}

export const definition = { structure: STRUCTURE_997, notices, describe } satisfies SetDefinition<typeof STRUCTURE_997>;

export const definition999 = { structure: STRUCTURE_999, notices, describe } satisfies SetDefinition<
  typeof STRUCTURE_999
>;
