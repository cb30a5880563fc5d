/** What one piece of later news does to one piece of bad news. docs/follow-up.md has the table. */
import type { Holder } from "../report/notice.ts";
import type { ItemEvent } from "../store/news.ts";
import { billsOf, containerOf, isSameSubject, kindOfTopic } from "./subjects.ts";

/**
 * `closes-part` closes a container's hold once each of its bills is released, and a bill's once each of its containers is
 * delivered. Until then it is evidence, which closes nothing.
 */
export type Bearing = "closes" | "closes-part" | "evidence";

/** A container cannot be delivered under their holds. Other agencies let goods travel while still held, and so do carriers. */
const STOP_DELIVERY: ReadonlySet<Holder | undefined> = new Set([
  "customs",
  "agriculture",
  "agriculture-canada",
  "terminal",
]);

/** What the news would do if it were later, from the same partner, and had happened. */
export function bearingOn(opening: ItemEvent, news: ItemEvent): Bearing | undefined {
  const isHold = kindOfTopic(opening.topic) === "hold";
  if (news.effect === "move") return isHold ? ofMove(opening, news) : undefined;
  if (news.effect !== "close") return undefined;
  if (news.settles !== undefined) return news.settles === opening.digest ? "closes" : undefined;
  if (opening.topic === "rolled") return undefined;
  if (isHold && kindOfTopic(news.topic) === "hold") return ofRelease(opening, news);
  // A booking's confirmation closes all that its earlier answers opened, but no hold or damage reported under its number.
  if (news.topic === undefined && news.type === "301" && !isAnswerToRequest(opening)) return undefined;
  if (isSameSubject(opening.subject, news.subject)) return namesTopic(news, opening) ? "closes" : undefined;
  const isRebooked = opening.topic === "declined" && opening.related?.includes(news.subject);
  return isRebooked && namesTopic(news, opening) ? "closes" : undefined;
}

function isAnswerToRequest({ subject, topic }: ItemEvent): boolean {
  const kind = kindOfTopic(topic);
  return kind === "booking" || (kind === "rejection" && subject.startsWith("booking:"));
}

/** A closing with no topic closes them all, and one for `hold:1H` closes `hold:1H/part` too. */
export function namesTopic(closing: ItemEvent, opening: ItemEvent): boolean {
  return closing.topic === undefined || `${opening.topic}/`.startsWith(`${closing.topic}/`);
}

function ofMove(hold: ItemEvent, move: ItemEvent): Bearing | undefined {
  const isGone = move.milestone === "delivered" || move.milestone === "returned-empty";
  const container = containerOf(hold);
  const ends = isGone && STOP_DELIVERY.has(hold.holder);
  if (container !== undefined) return container !== containerOf(move) ? undefined : ends ? "closes" : "evidence";
  if (hold.related?.includes(move.subject)) return ends ? "closes-part" : "evidence";
  return isGone && sharesBill(hold, move) ? "evidence" : undefined;
}

function ofRelease(hold: ItemEvent, release: ItemEvent): Bearing | undefined {
  const reach = reachOf(hold, release);
  if (reach === undefined) return undefined;
  if (liftsHold(hold, release)) return reach;
  const isAnotherAgency = hold.holder !== release.holder && isAgency(hold.holder) && isAgency(release.holder);
  return isAnotherAgency ? "evidence" : undefined;
}

/** Whether a release covers the cargo that is held, a part of it, or other cargo. */
function reachOf(hold: ItemEvent, release: ItemEvent): Bearing | undefined {
  const [held, released] = [containerOf(hold), containerOf(release)];
  const isSame = isSameSubject(hold.subject, release.subject);
  if (held === undefined) {
    if (released === undefined) return isSame ? "closes" : undefined;
    const isListed = hold.related?.includes(`container:${released}`);
    return isSame || isListed || sharesBill(hold, release) ? "evidence" : undefined;
  }
  if (released === undefined) return isSame ? "closes" : sharesBill(hold, release) ? "closes-part" : undefined;
  if (held !== released) return undefined;
  // One container carries several shippers' cargo, and is used again.
  const isOtherCargo = billsOf(hold).length > 0 && billsOf(release).length > 0 && !sharesBill(hold, release);
  if (isOtherCargo) return "evidence";
  // CBP's release of a bill lists its containers, but frees only that bill's cargo in them.
  return !isSame && release.subject.startsWith("bill:") && sharesBill(hold, release) ? "closes-part" : "closes";
}

/** CBP names the very hold, and a carrier says only whose it is. Either kind of message lifts the other's. */
function liftsHold(hold: ItemEvent, release: ItemEvent): boolean {
  const [holdName, releaseName] = [hold, release].map(({ topic = "" }) => topic.split("/")[0]);
  if (hold.holder === undefined || release.holder === undefined) return holdName === releaseName;
  const general = `hold:${hold.holder}`;
  return (
    hold.holder === release.holder && (holdName === releaseName || holdName === general || releaseName === general)
  );
}

function isAgency(holder: Holder | undefined): boolean {
  return holder !== undefined && holder !== "carrier" && holder !== "terminal";
}

function sharesBill(a: ItemEvent, b: ItemEvent): boolean {
  const ofB = billsOf(b);
  return billsOf(a).some((bill) => ofB.some((other) => isSameSubject(bill, other)));
}
