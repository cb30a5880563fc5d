import { searchKey } from "../report/reference.ts";
import type { StateChange } from "../report/report.ts";
import { compareText, plural } from "../report/text.ts";
import { type Mention, mentionsOf } from "../store/mentions.ts";
import { inParallel } from "../store/parallel.ts";
import type { Stack } from "../store/stack.ts";
import { isAllowedTransition } from "../trade/booking-moves.ts";
import type { Item, Place } from "./item.ts";
import { asStored, itemsAbout } from "./lookup.ts";
import { lastPart, splitSubject } from "./subjects.ts";

/** Where a booking, container, invoice or entry stands. The keys are a contract with scripts. */
export interface CurrentState extends Omit<StateChange, "kind"> {
  /** Something that has an open item and no state, such as a bill, has the kind of its number and the state `needs action`. */
  kind: StateChange["kind"] | (string & {});
  /** Of the document that put it there. */
  at: string;
  partner: string;
  fileId?: string;
  /** Moves that INTTRA's matrix forbids. The state is still the carrier's last word. */
  forbidden?: { from: string; to: string; at: string; fileId: string }[];
  /** The ids of its open items. While there is one, `state` is only the last report, whatever it says. */
  openItems: string[];
}

export const NEEDS_ACTION = "needs action";

type Reported = Omit<CurrentState, "openItems">;

export interface Standing {
  states: CurrentState[];
  /** All that the states name, most urgent first. */
  items: Item[];
}

/** Documents of one time are in the order of their control numbers, failing that of their arrival, and then of their file. */
export function inBusinessOrder(a: Mention, b: Mention): number {
  const [timeAndEnvelopeOfA = "", timeAndEnvelopeOfB = ""] = [a, b].map(({ sk }) => sk.split("#", 2).join("#"));
  return (
    compareText(timeAndEnvelopeOfA, timeAndEnvelopeOfB) ||
    compareText(a.receivedAt, b.receivedAt) ||
    a.page - b.page ||
    a.offset - b.offset ||
    compareText(a.digest, b.digest)
  );
}

/** A container in service gathers documents for years, and only its latest decide its state. Anything else is read whole. */
async function statingMentions(stack: Stack, reference: string): Promise<Mention[]> {
  const mentions = new Map<string, Mention>();
  let containerDay: string | undefined;
  for await (const mention of mentionsOf(stack, reference, { newestFirst: true, having: ["states"] })) {
    const day = mention.sk.slice(0, 10);
    if (containerDay !== undefined && day < containerDay) break;
    if (mention.states?.every(({ kind }) => kind === "container")) containerDay = day;
    if (mention.receivedAt > (mentions.get(mention.digest)?.receivedAt ?? "")) mentions.set(mention.digest, mention);
  }
  return [...mentions.values()];
}

/** A decline may leave out the booking number that the confirmation gave. These are such answers, given that number. */
async function unnumberedAnswers(stack: Stack, numbered: readonly Mention[]): Promise<Mention[]> {
  const aliases = new Map<string, { alias: string; id: string; partner: string }>();
  for (const { states = [], partner } of numbered) {
    for (const { alias, id } of states)
      if (alias && alias !== id) aliases.set(`${partner} ${alias}`, { alias, id, partner });
  }
  const answers = await inParallel([...aliases.values()], async ({ alias, id, partner }) =>
    (await statingMentions(stack, alias))
      .filter((mention) => mention.partner === partner)
      .map((mention) => ({
        ...mention,
        states: mention.states?.filter((state) => state.id === alias).map((state) => ({ ...state, id, alias })),
      })),
  );
  return answers.flat();
}

/** The state of whatever has this number, and of any bookings split from it, with what is open on each. */
export async function standingOf(place: Place, typed: string): Promise<Standing> {
  const reference = await asStored(place.stack, typed);
  const [reported, own] = await Promise.all([reportedStates(place.stack, reference), itemsAbout(place, reference)]);
  const items = new Map(own.map((item) => [item.id, item]));
  const states = await inParallel(reported, async (state): Promise<CurrentState> => {
    const about = searchKey(state.id) === searchKey(reference) ? own : await itemsAbout(place, state.id);
    for (const item of about) items.set(item.id, item);
    return { ...state, openItems: about.map(({ id }) => id) };
  });
  const named = new Set(states.flatMap(({ openItems }) => openItems));
  const unnamed = Map.groupBy(
    own.filter(({ id }) => !named.has(id)),
    ({ subject }) => subject,
  );
  return { states: [...[...unnamed.values()].map(needingAction), ...states], items: [...items.values()] };
}

function needingAction(items: readonly Item[]): CurrentState {
  const { subject, lastHeardAt: at, partner, fileId } = items[0] as Item;
  const { kind, value } = splitSubject(subject);
  const id = lastPart(value);
  return { kind, id, state: NEEDS_ACTION, at, partner, fileId, openItems: items.map((item) => item.id) };
}

export async function currentStates(place: Place, reference: string): Promise<CurrentState[]> {
  return (await standingOf(place, reference)).states;
}

/** Two partners can use one booking, invoice or order number. Containers and entries are unique worldwide. */
export function identityOf({ kind, id, partner }: Pick<CurrentState, "kind" | "id" | "partner">): string {
  return [kind, ["booking", "invoice", "order"].includes(kind) ? partner : "", searchKey(id)].join(" ");
}

async function reportedStates(stack: Stack, reference: string): Promise<Reported[]> {
  const named = await statingMentions(stack, reference);
  const mentions = [...named, ...(await unnumberedAnswers(stack, named))];
  const states = new Map<string, Reported>();
  for (const { states: changes = [], at, partner, fileId } of mentions.sort(inBusinessOrder)) {
    for (const change of changes) {
      const key = identityOf({ ...change, partner });
      const before = states.get(key);
      const isForbidden =
        change.kind === "booking" && before !== undefined && !isAllowedTransition(before.state, change.state);
      const forbidden = isForbidden
        ? [...(before.forbidden ?? []), { from: before.state, to: change.state, at, fileId }]
        : before?.forbidden;
      states.set(key, { ...change, splitFrom: change.splitFrom ?? before?.splitFrom, at, partner, fileId, forbidden });
    }
  }
  return Promise.all([...states.values()].map((state) => withOwnHistory(stack, state, reference)));
}

/** A split's later documents need not name the booking that it came from. */
async function withOwnHistory(stack: Stack, state: Reported, reference: string): Promise<Reported> {
  if (searchKey(state.id) === searchKey(reference)) return state;
  for await (const { states = [], at, partner, fileId } of mentionsOf(stack, state.id, { newestFirst: true })) {
    const own = states.findLast(({ kind, id }) => kind === state.kind && searchKey(id) === searchKey(state.id));
    if (own && partner === state.partner)
      return at > state.at ? { ...own, splitFrom: state.splitFrom, at, partner, fileId } : state;
  }
  return state;
}

/** What is open comes first, so that "released" is never the headline of something held. */
export function describeState({ kind, id, state, detail, splitFrom, openItems }: CurrentState): string {
  const reported = `${state}${detail ? ` (${detail})` : ""}${splitFrom ? `, split from ${splitFrom}` : ""}`;
  if (openItems.length === 0) return `${kind} ${id}: ${reported}`;
  const open = `${kind} ${id}: ${NEEDS_ACTION}, ${plural(openItems.length, "open item")}`;
  return state === NEEDS_ACTION ? open : `${open}. Last report: ${reported}`;
}
