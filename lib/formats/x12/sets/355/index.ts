import type { ItemChange } from "../../../../report/notice.ts";
import { references } from "../../../../report/reference.ts";
import { subjectKey } from "../../../../report/subject.ts";
import { plural, shorten } from "../../../../report/text.ts";
import { MANIFEST_ERRORS } from "../../../../trade/camir/explain.ts";
import { describeCamirError } from "../../../../trade/camir/lookup.ts";
import { US_EASTERN } from "../../../../values/time-zones.ts";
import type { Description, SetDefinition, SetNotice, Transmission } from "../../definitions/set.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { wholeContainerNumber } from "../../shared/containers.ts";
import { knownCitedIn, type Mention } from "../../shared/mentions.ts";
import { type WithSegments, withSegments } from "../../shared/plain-segments.ts";
import type { Segment } from "../../syntax/segment.ts";
import type { Node } from "../../tree.ts";
import { answerIn, type ManifestError } from "./answer.ts";
import { STRUCTURE } from "./structure.ts";

type Reply = DataOf<typeof STRUCTURE>;
export type ManifestAnswer = WithSegments<Reply & { errors?: ManifestError[] }>;

const DETAILS_LISTED = 100;
const TOPIC = "manifest-error";

function manifestName(...given: (string | undefined)[]): string {
  const [carrier, vessel, voyage] = given.map((text) => shorten(text ?? "", 40));
  const name = [carrier, vessel, voyage && `voyage ${voyage}`].filter(Boolean).join(" ");
  return name ? `manifest ${name}` : "a manifest";
}

function detailOf({ code = "", text = "", about, bill }: Partial<ManifestError>): string {
  const place = [bill && `bill ${bill}`, about && shorten(about, 8)].filter(Boolean).join(", ");
  return describeCamirError(code, shorten(text, 80), place);
}

function notices(set: Node<typeof STRUCTURE>, _: Transmission, segments: readonly Segment[]): SetNotice[] {
  const { errors, doubts, acceptedBills, isAccepted } = answerIn(segments);
  const [carrier, voyage] = [shorten(set.text("carrier"), 40), shorten(set.text("voyage"), 40)];
  const manifest = manifestName(carrier, set.text("vesselName"), voyage);
  const changes = (effect: ItemChange["effect"], bills: readonly (string | undefined)[]): ItemChange[] =>
    [...new Set(bills)].map((bill) => ({
      effect,
      subject: bill ? subjectKey("bill", bill) : subjectKey("voyage", carrier, voyage),
      topic: TOPIC,
    }));
  const found: SetNotice[] = [];
  const faults = [...errors, ...doubts];
  if (faults.length > 0) {
    const details = faults.slice(0, DETAILS_LISTED).map(detailOf);
    if (faults.length > DETAILS_LISTED) details.push(`and ${plural(faults.length - DETAILS_LISTED, "more error")}`);
    found.push({
      level: "action",
      code: MANIFEST_ERRORS.code,
      message:
        errors.length > 0
          ? `CBP found ${plural(errors.length, "error")} in ${manifest}.`
          : `CBP may have rejected ${manifest}, or part of it, and gave no error code.`,
      details,
      advice: MANIFEST_ERRORS.advice,
      items: changes(
        "open",
        faults.map(({ bill }) => bill),
      ),
    });
  }
  if (isAccepted || acceptedBills.length > 0) {
    found.push({
      level: "info",
      code: "x12.manifest-accepted",
      message: `CBP accepted ${isAccepted ? "" : `${plural(acceptedBills.length, "bill")} of `}${manifest}.`,
      items: changes("close", isAccepted ? [...acceptedBills, undefined] : acceptedBills),
    });
  }
  return found;
}

function describe(reply: Reply, _: Transmission, segments: readonly Segment[]): Description<ManifestAnswer> {
  const { errors, doubts, bills, isAccepted } = answerIn(segments);
  const shipments = reply.ports?.flatMap(({ shipments = [] }) => shipments) ?? [];
  const unlisted = doubts.length > 0 ? "may be rejected" : "no error listed";
  const outcome = errors.length > 0 ? plural(errors.length, "error") : isAccepted ? "accepted" : unlisted;
  return {
    summary: `CBP's answer to ${manifestName(reply.carrier, reply.vesselName, reply.voyage)}: ${outcome}`,
    // Its only dates are the manifest's, so it is dated by its envelope.
    timeZone: US_EASTERN,
    data: withSegments(errors.length > 0 ? { ...reply, errors } : reply, segments),
    references: references([
      ...bills.map((bill): Mention => ["bill", bill]),
      ...shipments.flatMap(({ bill, amendment, inBonds = [], equipment = [] }): Mention[] => [
        ["bill", bill?.number],
        ["bill", amendment?.billNumber],
        ...inBonds.map(({ entryNumber, controlNumber }): Mention => ["in-bond", entryNumber ?? controlNumber]),
        ...equipment.map(({ prefix, serial }): Mention => ["container", wholeContainerNumber(prefix, serial)]),
      ]),
      ...knownCitedIn(segments),
      ["vessel", reply.vesselName ?? reply.vesselCode],
      ["voyage", reply.voyage],
      ["reference", reply.carrierReference],
    ]),
  };
}

export const definition = { structure: STRUCTURE, excuses: "echoed-faults", notices, describe } satisfies SetDefinition<
  typeof STRUCTURE
>;
