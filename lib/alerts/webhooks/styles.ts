/** What each style of webhook is sent, and how fast. */
import type { WebhookStyle } from "../../config/schema.ts";
import { shorten } from "../../report/text.ts";
import type { Alert } from "../alert.ts";
import { wordAlert } from "../wording/index.ts";
import { type Line, type Link, type Message, plainLine, plainText, type Room } from "../wording/message.ts";

export interface Style {
  payload(alert: Alert): object;
  /** At most so many messages in each window of so many seconds. */
  pace: { messages: number; seconds: number };
}

export const STYLES: Readonly<Record<WebhookStyle, Style>> = {
  json: { payload: jsonPayload, pace: { messages: 50, seconds: 1 } },
  // Slack takes one a second, with short bursts. Teams refuses a fifth in one second.
  slack: { payload: slackPayload, pace: { messages: 10, seconds: 10 } },
  teams: { payload: teamsPayload, pace: { messages: 4, seconds: 4 } },
};

const CHAT_ROOM: Room = { entries: 5, bytes: 7000 };

/** The envelope is the one that Standard Webhooks advises. */
function jsonPayload(alert: Alert): object {
  const { kind, setting, audience: _, ...facts } = alert;
  const { subject, lines } = wordAlert(alert, CHAT_ROOM);
  const data = { schemaVersion: 1, ...facts, subject: plainLine(subject), text: plainText(lines) };
  return { type: `alert.${kind}`, timestamp: setting.raisedAt, data };
}

/** What starts an address, a Markdown link, a mention or a card's `{{DATE()}}`, even in text that is declared plain. */
const ACTIVE_IN_CHAT = /:(?=\/\/)|\bwww(?=\.)|\](?=\()|\{(?=\{)|[@<](?=\S)/gi;

/** A space of no width breaks each of them, and does not show. */
function inert(text: string): string {
  return plainLine(text).replace(ACTIVE_IN_CHAT, "$&\u200b");
}

/** Teams refuses a message of about 28 KB, and Slack one of over 50 blocks. */
const CHAT_LIMITS = { bytes: 20_000, parts: 45, characters: 3000 } as const;
/** What a part's JSON takes besides its text. */
const PART_BYTES = 150;

/** A message as paragraphs and links. `asText` may make text longer, so the limits are held against its result. */
function chatParts({ lines }: Message, asText: (text: string) => string): (string | Link)[] {
  const parts: Line[] = [];
  let bytes = 0;
  let isInParagraph = false;
  for (const line of lines) {
    const part = typeof line === "string" ? shorten(asText(line), CHAT_LIMITS.characters) : line;
    const joined = isInParagraph && typeof part === "string" ? `${parts.at(-1)}\n${part}` : undefined;
    isInParagraph = typeof part === "string" && part !== "";
    if (part === "") continue;
    const isJoined = joined !== undefined && joined.length <= CHAT_LIMITS.characters;
    bytes += Buffer.byteLength(JSON.stringify(part)) + (isJoined ? 0 : PART_BYTES);
    if (bytes > CHAT_LIMITS.bytes || parts.length === CHAT_LIMITS.parts) return [...parts, "The rest did not fit."];
    if (isJoined) parts[parts.length - 1] = joined;
    else parts.push(part);
  }
  return parts;
}

const SLACK_HEADER_CHARACTERS = 150;

function slackText(text: string): string {
  return inert(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function slackPayload(alert: Alert): object {
  const message = wordAlert(alert, CHAT_ROOM);
  const subject = shorten(slackText(message.subject), SLACK_HEADER_CHARACTERS);
  const plain = (text: string): object => ({ type: "plain_text", text, emoji: false });
  const sections = chatParts(message, slackText).map((part) => ({
    type: "section",
    text:
      typeof part === "string" ? plain(part) : { type: "mrkdwn", text: `<${part.url}|${part.label}>`, verbatim: true },
  }));
  // `text` is what a notification shows.
  const settings = { text: subject, mrkdwn: false, unfurl_links: false, unfurl_media: false };
  return { ...settings, blocks: [{ type: "header", text: plain(subject) }, ...sections] };
}

/** An Adaptive Card, for a Workflows URL. A `TextBlock` would read Markdown, and a `TextRun` does not. */
function teamsPayload(alert: Alert): object {
  const message = wordAlert(alert, CHAT_ROOM);
  const block = (text: string, look: object = {}): object => ({
    type: "RichTextBlock",
    inlines: [{ type: "TextRun", text, ...look }],
  });
  const body = chatParts(message, inert).map((part) =>
    typeof part === "string"
      ? block(part)
      : { type: "ActionSet", actions: [{ type: "Action.OpenUrl", title: part.label, url: part.url }] },
  );
  const content = {
    $schema: "http://adaptivecards.io/schemas/adaptive-card.json",
    type: "AdaptiveCard",
    version: "1.2",
    body: [block(inert(message.subject), { weight: "Bolder", size: "Medium" }), ...body],
    msteams: { width: "Full" },
  };
  const attachment = { contentType: "application/vnd.microsoft.card.adaptive", contentUrl: null, content };
  return { type: "message", attachments: [attachment] };
}
