import { searchKey } from "../report/reference.ts";
import type { StateChange } from "../report/report.ts";
import { type Mention, mentionsOf } from "../store/mentions.ts";
import { inParallel } from "../store/parallel.ts";
import type { Stack } from "../store/stack.ts";
import { isAllowedTransition } from "../trade/booking-moves.ts";
import { compareText } from "./fold-items.ts";
import { withoutCopies } from "./timeline.ts";

/** A container in service gathers documents for years, and only its latest decide its state. */
const MENTIONS_READ = 1000;

/** Where a booking, container, invoice or entry stands. The keys are a contract with scripts. */
export interface CurrentState extends StateChange {
  /** Of the document that put it there. */
  at: string;
  partner: string;
  fileId: string;
  /** Moves that INTTRA's matrix forbids. The state is still the carrier's last word. */
  forbidden?: { from: string; to: string; at: string; fileId: string }[];
}

/** Documents of one time are in the order of their control numbers, and failing that of their file. */
function inBusinessOrder(a: Mention, b: Mention): number {
  const [timeAndEnvelopeOfA = "", timeAndEnvelopeOfB = ""] = [a, b].map(({ sk }) => sk.split("#", 2).join("#"));
  return (
    compareText(timeAndEnvelopeOfA, timeAndEnvelopeOfB) ||
    a.page - b.page ||
    a.offset - b.offset ||
    compareText(a.digest, b.digest)
  );
}

async function latestMentions(stack: Stack, reference: string): Promise<Mention[]> {
  const mentions: Mention[] = [];
  for await (const mention of withoutCopies(mentionsOf(stack, reference, { newestFirst: true }))) {
    if (mentions.push(mention) === MENTIONS_READ) break;
  }
  return mentions;
}

/** A decline may leave out the booking number that the confirmation gave. These are such answers, given that number. */
async function unnumberedAnswers(stack: Stack, numbered: readonly Mention[]): Promise<Mention[]> {
  const aliases = new Map<string, { alias: string; id: string; partner: string }>();
  for (const { states = [], partner } of numbered) {
    for (const { alias, id } of states)
      if (alias && alias !== id) aliases.set(`${partner} ${alias}`, { alias, id, partner });
  }
  const answers = await inParallel([...aliases.values()], async ({ alias, id, partner }) =>
    (await latestMentions(stack, alias))
      .filter((mention) => mention.partner === partner)
      .map((mention) => ({
        ...mention,
        states: mention.states?.filter((state) => state.id === alias).map((state) => ({ ...state, id, alias })),
      })),
  );
  return answers.flat();
}

/** The state of whatever has this number, and of any bookings split from it. */
export async function currentStates(stack: Stack, reference: string): Promise<CurrentState[]> {
  const named = await latestMentions(stack, reference);
  const mentions = [...named, ...(await unnumberedAnswers(stack, named))];
  const states = new Map<string, CurrentState>();
  for (const { states: changes = [], at, partner, fileId } of mentions.sort(inBusinessOrder)) {
    for (const change of changes) {
      // Two carriers can use one booking or invoice number. Containers and entries are unique worldwide.
      const owner = change.kind === "booking" || change.kind === "invoice" ? partner : "";
      const key = `${change.kind} ${owner} ${searchKey(change.id)}`;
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
async function withOwnHistory(stack: Stack, state: CurrentState, reference: string): Promise<CurrentState> {
  if (searchKey(state.id) === searchKey(reference)) return state;
  for await (const { states = [], at, partner, fileId } of mentionsOf(stack, state.id, { newestFirst: true })) {
    const own = states.findLast(({ kind, id }) => kind === state.kind && searchKey(id) === searchKey(state.id));
    if (own && partner === state.partner)
      return at > state.at ? { ...own, splitFrom: state.splitFrom, at, partner, fileId } : state;
  }
  return state;
}

export function describeState({ kind, id, state, detail, splitFrom }: CurrentState): string {
  return `${kind} ${id}: ${state}${detail ? ` (${detail})` : ""}${splitFrom ? `, split from ${splitFrom}` : ""}`;
}
