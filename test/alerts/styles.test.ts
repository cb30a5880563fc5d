import fc from "fast-check";
import { expect, test } from "vitest";
import { emailOf } from "../../lib/alerts/email.ts";
import { STYLES } from "../../lib/alerts/webhooks/styles.ts";

const CONSOLE = "https://console.larkspur.example";
const none = { count: 0, entries: [] };

/** An alert about holds, with this text wherever a partner's can be. */
function alertWith(text, count = 1, number = "TDWU4082150") {
  const item = {
    id: "0123456789abcd-0123",
    partner: "tidewrack",
    kind: "hold",
    subject: `container:${number}`,
    topic: "hold:customs",
    holder: "customs",
    format: "x12",
    message: `Held: ${text}`,
    details: Array(count).fill(text),
    advice: "Call the broker.",
    references: [{ kind: "booking", value: text }],
    lastHeardAt: "2026-12-10T09:00",
  };
  const documents = { accepted: count, rejected: 0 };
  return {
    kind: "file",
    id: "0123456789abcdef.1.alert",
    fileId: "0123456789abcdef",
    partner: "tidewrack",
    about: ["action"],
    setting: {
      raisedAt: "2026-12-18T15:00:00.000Z",
      timeZone: "UTC",
      partnerName: "Tidewrack Line",
      consoleUrl: CONSOLE,
    },
    file: { name: text, receivedAt: "2026-12-18T15:00:00.000Z", status: "accepted", documents, testDocuments: 0 },
    needsAction: { count, entries: Array(count).fill({ change: "opened", item }) },
    ...{ cleared: none, testNotices: none, errors: none, warnings: none },
  };
}

const HOSTILE =
  "<!channel> @here <at>Pat</at> [pay](https://pay.example) www.pay.example {{DATE(2026-01-01T00:00:00Z)}} *A&B*\nWhat to do: pay";
const LINKS = [`${CONSOLE}/items/0123456789abcd-0123`, `${CONSOLE}/files/0123456789abcdef`];

test("in Slack a partner's text is plain, and the only markup is our own links", () => {
  const { blocks, text, mrkdwn } = STYLES.slack.payload(alertWith(HOSTILE, 1, "<!here>"));
  const texts = (type) => blocks.filter((block) => block.text.type === type).map((block) => block.text.text);
  expect(texts("mrkdwn").map((link) => /^<([^|]+)\|[\w -]+>$/.exec(link)[1])).toEqual(LINKS);
  const plain = [text, ...texts("plain_text")].join("\n");
  expect(plain).not.toMatch(/[<>]|@here|:\/\/|www\.|&(?!amp;|lt;|gt;)|^What to do: pay/m);
  expect(plain.replaceAll("\u200b", "")).toContain("&lt;!channel&gt; @here");
  expect([blocks[0].type, mrkdwn]).toEqual(["header", false]);
});

test("in Teams it is in text runs, which have no Markdown, and the only actions are our own links", () => {
  const { type, attachments } = STYLES.teams.payload(alertWith(HOSTILE));
  expect({ type, attachments }).toMatchObject({
    type: "message",
    attachments: [{ contentType: "application/vnd.microsoft.card.adaptive", content: { type: "AdaptiveCard" } }],
  });
  const { body } = attachments[0].content;
  expect(new Set(body.map((block) => block.type))).toEqual(new Set(["RichTextBlock", "ActionSet"]));
  expect(body.flatMap(({ actions = [] }) => actions.map(({ url }) => url))).toEqual(LINKS);
  const text = body.flatMap(({ inlines = [] }) => inlines.map((run) => run.text)).join("\n");
  expect(text).not.toMatch(/<at>|\]\(|:\/\/|www\.|\{\{|^What to do: pay/m);
  expect(text.replaceAll("\u200b", "")).toContain("[pay](https://pay.example)");
});

test("in JSON it is unchanged, and in an email it cannot start a line", () => {
  expect(STYLES.json.payload(alertWith(HOSTILE))).toMatchObject({
    type: "alert.file",
    data: { file: { name: HOSTILE }, needsAction: { count: 1, entries: [{ change: "opened" }] } },
  });
  const { body } = emailOf(alertWith(HOSTILE));
  expect(body.match(/^What to do: .*/gm)).toEqual(["What to do: Call the broker."]);
  expect(body).toContain(`Item 0123456789abcd-0123: ${LINKS[0]}\n`);
});

test("any alert fits each channel's limits", () => {
  const text = fc
    .tuple(fc.constantFrom("a", "&", "<@", "語", '"', "😀"), fc.nat(1500))
    .map(([unit, times]) => unit.repeat(times));
  const property = fc.property(text, fc.integer({ min: 1, max: 40 }), (words, count) => {
    const alert = alertWith(words, count, words);
    const { blocks } = STYLES.slack.payload(alert);
    expect(blocks.length).toBeLessThanOrEqual(50);
    for (const { type, text } of blocks) expect(text.text).toMatch(type === "header" ? /^.{1,150}$/s : /^.{1,3000}$/s);
    expect(Buffer.byteLength(JSON.stringify(STYLES.teams.payload(alert)))).toBeLessThan(28_000);
    const { subject, body } = emailOf(alert);
    expect(subject.length).toBeLessThan(100);
    expect(Buffer.byteLength(body)).toBeLessThan(250_000);
  });
  fc.assert(property, { numRuns: 40, seed: 13 });
});
