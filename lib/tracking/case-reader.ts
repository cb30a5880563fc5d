import { documentReader } from "../store/documents.ts";
import type { RunKey } from "../store/keys.ts";
import { readEvents } from "../store/mentions.ts";
import type { ItemEvent } from "../store/news.ts";
import type { Stack } from "../store/stack.ts";
import type { SubjectRows } from "../store/subjects.ts";
import { Visibility } from "../store/visibility.ts";
import { describeTrouble, type ReadDocument } from "./describe.ts";
import { foldCase, type Trouble } from "./fold.ts";
import type { StoredItem } from "./item.ts";
import { remediesFor } from "./rejected-file.ts";
import { isOpening, keysAround, keysOfSubject } from "./subjects.ts";

/** One partner's shipment, bill or entry. */
export interface SubjectName {
  partner: string;
  subject: string;
}

export interface Judged {
  trouble: Trouble;
  item: StoredItem;
}

/** Works items out from their events. Many containers share a bill, so it reads each timeline once: use it briefly. */
export class CaseReader {
  readonly #stack: Stack;
  readonly #visibility: Visibility;
  readonly #readDocument: ReadDocument;
  readonly #timelines = new Map<string, Promise<ItemEvent[]>>();

  /** `committed` is a run known to be its file's current one. */
  constructor(stack: Stack, committed?: RunKey) {
    this.#stack = stack;
    this.#visibility = new Visibility(stack, committed);
    this.#readDocument = documentReader(stack);
  }

  async judge(name: SubjectName, rows: SubjectRows<unknown>): Promise<Judged[]> {
    const { partner, subject } = name;
    const stored = await this.ownEvents(rows);
    const isOwnOpening = (event: ItemEvent): boolean =>
      isOpening(event) && event.partner === partner && event.subject === subject;
    const ownKeys = keysOfSubject(subject);
    const openings = [...stored, ...(await this.#eventsUnder(ownKeys))].filter(isOwnOpening);
    const events = [...stored, ...(await this.#eventsUnder([...ownKeys, ...openings.flatMap(keysAround)]))];

    const rejection = openings.find(({ awaited }) => awaited !== undefined);
    const { closing, evidence = [] } = rejection ? await remediesFor(this.#stack, rejection, this.#visibility) : {};
    const troubles = foldCase({ ...name, events: closing ? [...events, closing] : events, history: rows.history });
    return Promise.all(
      troubles.map(async (folded) => {
        const trouble = folded.closedBy ? folded : { ...folded, evidence: [...folded.evidence, ...evidence] };
        return { trouble, item: await describeTrouble(trouble, this.#readDocument) };
      }),
    );
  }

  /** The events kept with the subject itself. A missed deadline comes from no file, and always counts. */
  async ownEvents({ events }: SubjectRows<unknown>): Promise<ItemEvent[]> {
    const fromFiles = await this.#visibility.visible(events.filter(({ fileId }) => fileId !== ""));
    return [...events.filter(({ fileId }) => fileId === ""), ...fromFiles];
  }

  /** The same news can be on several of the timelines. */
  async #eventsUnder(keys: readonly string[]): Promise<ItemEvent[]> {
    const timelines = await Promise.all([...new Set(keys)].map((key) => this.#timeline(key)));
    const identityOf = ({ fileId, digest, position }: ItemEvent): string => `${fileId} ${digest} ${position}`;
    return [...new Map(timelines.flat().map((event) => [identityOf(event), event])).values()];
  }

  #timeline(key: string): Promise<ItemEvent[]> {
    const timeline = this.#timelines.get(key) ?? readEvents(this.#stack, key, this.#visibility);
    this.#timelines.set(key, timeline);
    return timeline;
  }
}
