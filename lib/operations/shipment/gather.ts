/** Follows one number to the others of its shipment, and collects their documents. */
import type { Reference } from "../../report/reference.ts";
import { compareText } from "../../report/text.ts";
import { documentReader } from "../../store/documents.ts";
import { type Mention, type MentionQuery, mentionsOf } from "../../store/mentions.ts";
import { inParallel } from "../../store/parallel.ts";
import type { Stack } from "../../store/stack.ts";
import { Visibility } from "../../store/visibility.ts";
import type { ReadDocument } from "../../tracking/describe.ts";
import { addDays, daysBetween } from "../../values/dates.ts";
import { take } from "../take.ts";
import { isAmong, isAnchor, isOneShipment, isSameNumber, SHIPMENT_KINDS, widestKey } from "./numbers.ts";
import { isBreak, LONGEST_SILENCE_DAYS, ourTrip, type Side } from "./trips.ts";

/** Someone is waiting. Whatever these leave out is reported. */
const MOST = { anchors: 8, containers: 8, ofOneKind: 40, mentionsEach: 99, documentsRead: 36 };

/** Of the documents that may be read, how many are kept for telling containers' trips apart. */
const KEPT_FOR_TRIPS = 12;
/** Reading a document decodes all those stored with it, so one among more than this counts as two. */
const FEW_NEIGHBOURS = 10;

export interface Gathered {
  /** The one asked for, as documents give it. */
  asked: Reference;
  numbers: Reference[];
  /** Those whose own timelines were not read. */
  unfollowed: Reference[];
  /** In business order. A document is there once for each of the numbers that it gives. */
  mentions: Mention[];
  /** Its containers' documents that nothing ties to it, and the other shipments' numbers seen in them. */
  otherTrips: { mentions: Mention[]; numbers: Reference[] };
  /** A limit was reached, so documents or numbers may be missing. */
  isCutShort: boolean;
  readDocument: ReadDocument;
}

/** Undefined if the number is not a shipment's, such as an account's or a file's name. */
export function gatherShipment(stack: Stack, number: string): Promise<Gathered | undefined> {
  return new Gatherer(stack).gather(number);
}

function isTrusted({ test, unverified }: Mention): boolean {
  return !test && !unverified;
}

class Gatherer {
  readonly #stack: Stack;
  readonly #visibility: Visibility;
  readonly #readDocument: ReadDocument;
  /** Of each document read, by its digest. */
  readonly #references = new Map<string, Promise<Reference[]>>();
  readonly #numbers: Reference[] = [];
  readonly #followed = new Set<Reference>();
  readonly #mentions: Mention[] = [];
  readonly #others: Mention[] = [];
  /** The numbers of the shipments that share the container asked for. */
  #cargo: Reference[] = [];
  #documentsRead = 0;
  #isCutShort = false;

  constructor(stack: Stack) {
    this.#stack = stack;
    this.#visibility = new Visibility(stack);
    this.#readDocument = documentReader(stack);
  }

  async gather(number: string): Promise<Gathered | undefined> {
    const own = await this.#read(number, { newestFirst: true });
    const asked = own.flatMap(({ references }) => references).find(({ kind }) => SHIPMENT_KINDS.includes(kind));
    if (asked === undefined || !(isAnchor(asked) || asked.kind === "container" || asked.kind === "invoice"))
      return undefined;
    this.#numbers.push(asked);
    if (asked.kind === "container") await this.#startAtLatestTrip(own);
    else if (asked.kind === "invoice") await this.#add(own);
    await this.#followAnchors();
    if (asked.kind === "container") await this.#addTrip(own.toReversed());
    this.#followed.add(asked);
    await this.#followContainers();
    return {
      asked,
      numbers: this.#numbers,
      unfollowed: this.#numbers.filter((each) => each.kind !== "invoice" && !this.#followed.has(each)),
      mentions: this.#mentions.sort((a, b) => compareText(a.sk, b.sk)),
      otherTrips: { mentions: this.#others, numbers: await this.#othersNumbers() },
      isCutShort: this.#isCutShort,
      readDocument: this.#readDocument,
    };
  }

  async #read(key: string, query: MentionQuery): Promise<Mention[]> {
    const mentions = mentionsOf(this.#stack, key, { ...query, visibility: this.#visibility });
    const { items, hasMore } = await take(mentions, MOST.mentionsEach);
    this.#isCutShort ||= hasMore;
    return items;
  }

  /** Undefined once as many documents have been read as may be. */
  #referencesOf(mention: Mention, most: number = MOST.documentsRead): Promise<Reference[]> | undefined {
    if (!this.#references.has(mention.digest)) {
      if (this.#documentsRead >= most) this.#isCutShort = true;
      else {
        this.#documentsRead += mention.page > 0 || mention.offset > FEW_NEIGHBOURS ? 2 : 1;
        this.#references.set(
          mention.digest,
          this.#readDocument(mention).then(({ references }) => references),
        );
      }
    }
    return this.#references.get(mention.digest);
  }

  /** Goes back from the newest document to one that says which shipment the container is carrying. */
  async #startAtLatestTrip(newestFirst: readonly Mention[]): Promise<void> {
    const real = newestFirst.filter(isTrusted);
    const mentions = real.length > 0 ? real : newestFirst;
    for (const [index, mention] of mentions.entries()) {
      const later = mentions[index - 1];
      if (later && isBreak(mention, later)) return;
      const references = await this.#referencesOf(mention);
      if (references === undefined) return;
      await this.#add([mention]);
      if (this.#numbers.some(isAnchor)) return;
      if (!references.some(isAnchor)) continue;
      // A shared container: the shipments in it are not tied to each other, but its own documents are still one trip.
      this.#cargo = references.filter(isAnchor);
      return;
    }
  }

  /** Takes documents as the shipment's own, and learns its other numbers from them. */
  async #add(newestFirst: readonly Mention[]): Promise<void> {
    this.#mentions.push(...newestFirst);
    const trusted = newestFirst.filter(isTrusted);
    // One partner's documents of one type mostly repeat their numbers, so each sort is read before any is read twice.
    const sorts = [...Map.groupBy(trusted, ({ partner, type }) => `${partner} ${type}`).values()];
    const inTurn = sorts
      .flatMap((sort) => sort.map((mention, turn) => ({ mention, turn })))
      .sort((a, b) => a.turn - b.turn);
    const given = await inParallel(inTurn, async ({ mention }) => {
      const references = (await this.#referencesOf(mention, MOST.documentsRead - KEPT_FOR_TRIPS)) ?? [];
      return isOneShipment(mention.format, references) ? references : [];
    });
    for (const reference of given.flat()) {
      const belongs = isAnchor(reference) || reference.kind === "container" || reference.kind === "invoice";
      if (!belongs || isAmong(reference, this.#numbers)) continue;
      if (this.#numbers.filter(({ kind }) => kind === reference.kind).length < MOST.ofOneKind)
        this.#numbers.push(reference);
      else this.#isCutShort = true;
    }
  }

  async #followAnchors(): Promise<void> {
    for (;;) {
      const next = this.#numbers.filter(isAnchor).slice(this.#followed.size, MOST.anchors);
      if (next.length === 0) return;
      const found = await inParallel(next, async (anchor) => {
        this.#followed.add(anchor);
        const mentions = await this.#read(widestKey(anchor), { newestFirst: true });
        return this.#withoutOtherCarriers(mentions).filter(
          ({ references }) => references.length === 0 || references.some((each) => isSameNumber(each, anchor)),
        );
      });
      await this.#add(found.flat());
    }
  }

  /** Two carriers can use one booking number. Then only the one that the shipment already has is followed. */
  #withoutOtherCarriers(mentions: Mention[]): Mention[] {
    const answers = mentions.filter(({ states }) => states?.some(({ kind }) => kind === "booking"));
    const carriers = new Set(answers.map(({ partner }) => partner));
    const others = new Set(
      [...carriers].filter((carrier) => !this.#mentions.some(({ partner }) => partner === carrier)),
    );
    return others.size < carriers.size ? mentions.filter(({ partner }) => !others.has(partner)) : mentions;
  }

  async #followContainers(): Promise<void> {
    const containers = this.#numbers.filter(({ kind }) => kind === "container").slice(0, MOST.containers);
    const days = this.#mentions.map(({ at }) => at.slice(0, 10)).sort();
    const since = days[0] && addDays(days[0], -LONGEST_SILENCE_DAYS);
    await inParallel(
      containers.filter((each) => !this.#followed.has(each)),
      async (container) => {
        this.#followed.add(container);
        await this.#addTrip(await this.#read(container.value, { since }));
      },
    );
  }

  /** Adds those of a container's documents, in business order, that are on this shipment's trip. */
  async #addTrip(mentions: readonly Mention[]): Promise<void> {
    const known = new Set(this.#mentions.map(({ digest }) => digest));
    const anchors = [...this.#numbers.filter(isAnchor), ...this.#cargo];
    const days = this.#mentions.map(({ at }) => at.slice(0, 10)).sort();
    const isNear = ({ at }: Mention): boolean =>
      daysBetween(at, days[0] ?? at) <= 2 * LONGEST_SILENCE_DAYS &&
      daysBetween(days.at(-1) ?? at, at) <= 2 * LONGEST_SILENCE_DAYS;
    const sideOf = async (mention: Mention): Promise<Side> => {
      if (known.has(mention.digest)) return "ours";
      const given = isNear(mention) ? (await this.#referencesOf(mention))?.filter(isAnchor) : undefined;
      if (given?.length === 0) return undefined;
      return given?.some((each) => isAmong(each, anchors)) ? "ours" : "theirs";
    };
    const newestFirst = mentions.toReversed();
    const sides = new Map(await inParallel(newestFirst, async (mention) => [mention, await sideOf(mention)] as const));
    const trip = ourTrip(mentions, (mention) => sides.get(mention));
    this.#mentions.push(...trip);
    this.#others.push(...mentions.filter((mention) => !trip.includes(mention)));
  }

  async #othersNumbers(): Promise<Reference[]> {
    const given = await Promise.all(this.#others.map(({ digest }) => this.#references.get(digest) ?? []));
    const numbers: Reference[] = [];
    for (const each of given.flat().filter(isAnchor))
      if (!isAmong(each, [...this.#numbers, ...numbers])) numbers.push(each);
    return numbers;
  }
}
