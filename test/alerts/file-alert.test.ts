import { expect, test } from "vitest";
import { alertOnFile } from "../../lib/alerts/file-alert.ts";
import { parseConfig } from "../../lib/config/load.ts";
import { receives, subscriptionsOf } from "../../lib/config/subscriptions.ts";
import { correspondenceOf } from "../../lib/operations/files.ts";
import { announce } from "../../lib/pipeline/announce.ts";
import { digest } from "../../lib/store/keys.ts";
import { outboxRow } from "../../lib/store/outbox.ts";
import { inParallel } from "../../lib/store/parallel.ts";
import { readRemarks, remarksRows } from "../../lib/store/remarks.ts";
import { CHANGES } from "../../lib/tracking/news.ts";
import { containerCheckDigit } from "../../lib/values/check-digits.ts";
import { aes } from "../support/aes-files.ts";
import { sample, startStack } from "../support/harness.ts";
import { interchange } from "../support/x12-files.ts";

const container = (serial) => `TDWU${serial}${containerCheckDigit(`TDWU${serial}`)}`;

/** One 315. PA and CT are a customs hold and its release, FD a hold by the carrier, and VD a departure. */
function status(code, serial, at, { digit = container(serial).at(-1), ...options } = {}) {
  const [date, time] = at.replace(/[-:]/g, "").split("T");
  const body = [
    `B4***${code}*${date}*${time}**TDWU*${serial}*****${digit}`,
    `N9*BM*TDWKSV${serial}`,
    `N9*BN*TW${serial}`,
    "R4*5*UN*USSAV*SAVANNAH",
  ];
  return interchange("QO", "315", [body], { at, ...options });
}

/** A departure whose container has the wrong check digit. */
const quirky = (serial, at) => status("VD", serial, at, { digit: (Number(container(serial).at(-1)) + 1) % 10 });

async function start(input = {}) {
  const harness = await startStack(input);
  let read = 0;
  const newEmails = async () => {
    const emails = (await harness.emails()).slice(read);
    read += emails.length;
    return emails;
  };
  const emailsFor = (content, options) => harness.send(content, options).then(newEmails);
  return { ...harness, config: parseConfig(input), newEmails, emailsFor };
}

const NO_NEWS = { isRepeat: false, changes: [], counts: Object.fromEntries(CHANGES.map((change) => [change, 0])) };

test("a hold is told by its shipment, once, and so is its release", async () => {
  const harness = await start({ partners: [{ id: "local", name: "Tidewrack Line" }] });
  const record = await harness.send(status("PA", 408215, "2026-12-10T09:00"));
  const [hold] = await harness.newEmails();
  expect(hold.subject).toBe("Action needed: customs hold on TDWU4082150 (Tidewrack Line)");
  expect(hold.message).toMatch(/^Container TDWU4082150: customs hold.*\nWhat to do: /);
  for (const fact of ["2026-12-10 09:00", "TDWKSV408215", "TW408215", "2026-12-18 10:00 (America/New_York)"])
    expect(hold.message).toContain(fact);
  expect(hold.message).toContain(`: tradedrop find TDWU4082150 --data ${harness.dataDirectory}\n`);
  expect(hold.attributes).toMatchObject({ partner: "local", fileId: record.fileId, about: '["action"]' });
  expect((await correspondenceOf(harness.stack, record.fileId, record.outcome)).alerts).toMatchObject([
    { subject: hold.subject, body: hold.message },
  ]);

  expect(await harness.emailsFor(status("PA", 408215, "2026-12-11T09:00"))).toEqual([]);
  expect(await harness.emailsFor(status("CT", 408215, "2026-12-12T09:00"))).toMatchObject([
    { subject: "Cleared: customs hold on TDWU4082150 (Tidewrack Line)", attributes: { about: '["cleared"]' } },
  ]);
  expect(await harness.emailsFor(status("PA", 408215, "2026-12-11T15:00"))).toEqual([]);
  expect(await harness.emailsFor(status("PA", 408215, "2026-12-13T09:00"))).toMatchObject([
    { message: expect.stringContaining("\nThis had been closed, and is open again.\n") },
  ]);

  await harness.configure({ alertSubjects: "file" });
  expect(await harness.emailsFor(status("PA", 408216, "2026-12-10T09:00"), { name: "a.edi" })).toMatchObject([
    { subject: "Action needed: a.edi from local" },
  ]);
  expect(
    await harness.emailsFor(status("PA", 408217, "2026-12-10T09:00", { test: true }), { name: "b.edi" }),
  ).toMatchObject([
    { subject: "[TEST] Action needed: b.edi from local", message: expect.stringContaining("not on the open list") },
  ]);
});

test("a release names what is still open, and a partner's own copy names nothing of another's", async () => {
  const alerts = [
    { email: "desk@larkspur.example", about: ["cleared"] },
    { email: "old@larkspur.example", about: ["action"] },
  ];
  const partners = [{ id: "line", alerts: [{ email: "edi@line.example" }] }, { id: "pier" }];
  const harness = await start({ alerts, partners });
  const recipients = ({ attributes }) =>
    subscriptionsOf(harness.config)
      .filter((each) => receives(each, JSON.parse(attributes.route)))
      .map(({ email }) => email);
  await harness.emailsFor(status("PA", 408215, "2026-12-10T09:00"), { partner: "line" });
  await harness.emailsFor(status("FD", 408215, "2026-12-10T10:00"), { partner: "pier" });

  const [team, own] = await harness.emailsFor(status("CT", 408215, "2026-12-12T09:00"), { partner: "line" });
  expect(team.subject).toBe("Partly cleared: customs hold on TDWU4082150; carrier hold still open (line)");
  expect(team.message.split("\n")[1]).toMatch(/^Still open: Container TDWU4082150.*\(from pier\)/);
  expect(recipients(team)).toEqual(["desk@larkspur.example"]);
  expect(own.subject + own.message).not.toMatch(/pier|carrier hold|nothing else/);
  expect(own.message).toContain("This covers only what line has reported.");
  expect(recipients(own)).toEqual(["edi@line.example"]);

  harness.clock.set("2026-12-19T12:00:00Z");
  await harness.followUp("daily-digest");
  const [ofAll, ofLine] = await harness.newEmails();
  expect(ofAll.message).toMatch(/CLEARED SINCE THE LAST DIGEST\n- The customs hold on TDWU4082150.\n {2}Still open: /);
  expect(ofLine.subject).toBe("Daily digest for line: 1 cleared");
  expect(ofLine.message).not.toMatch(/pier|Still open/);
});

test("every AES reminder is sent, the third escalates, and one file is one email with the most urgent first", async () => {
  const harness = await start();
  const subjects = [];
  for (const day of ["01", "08", "15"])
    subjects.push(...(await harness.emailsFor(aes.reminder(`2026-12-${day}`, "LK2"))).map(({ subject }) => subject));
  expect(subjects).toEqual([
    "Action needed: AES warning on LK2 (local)",
    "Action needed: AES warning on LK2 (local)",
    "ESCALATED, action overdue: AES warning on LK2 (local)",
  ]);
  const [email, ...others] = await harness.emailsFor(aes.reminder("2026-12-17", "LK1", "LK2", "LK3"));
  expect(others).toEqual([]);
  expect(email.subject).toBe("ESCALATED, action overdue: AES warning on LK2 and 2 more (local)");
  expect(email.message).toMatch(/^1 of 3\. Shipment LK2 .*\nESCALATED: this is the fourth reminder.*\nWhat to do: /);
  expect(email.attributes.about).toBe('["escalation","action"]');

  const [due] = await harness.emailsFor(sample("catair/uc-rejected.txt"));
  expect(due.message).toMatch(/^Entry K42-7123502-0 .*\nDue by 2026-12-21\.\nWhat to do: /);
});

const [warned, reminder, corrected] = ["warned", "reminder", "corrected"].map(
  (kind) => (day, shipment) => aes[kind](`2026-12-${day}`, shipment),
);

test("an AES alert says whether it is news, and one that was overtaken asks for nothing", async () => {
  const harness = await start();
  const lastOf = async (...files) => {
    for (const file of files.slice(0, -1)) await harness.emailsFor(file);
    return harness.emailsFor(files.at(-1));
  };
  const isNew = [{ message: expect.stringContaining("\nThis is a new warning, not a reminder.\nWhat to do: ") }];
  expect(await lastOf(warned("01", "LK1"))).toMatchObject(isNew);
  expect(await lastOf(corrected("02", "LK1"), warned("03", "LK1"))).toMatchObject(isNew);
  expect(await lastOf(corrected("09", "LK2"), warned("01", "LK2"))).toEqual([]);
  const [late] = await lastOf(reminder("07", "LK2"));
  expect(late.subject).toBe("Overtaken by later news: AES warning on LK2 (local)");
  expect(late.message).not.toContain("What to do");
  expect(await lastOf(aes.reminder("2026-12-08", "LK2", "LK3"))).toMatchObject([
    {
      subject: "Action needed: AES warning on LK3 (local)",
      message: expect.stringMatching(/LK3.*LK2.*already been closed/s),
    },
  ]);
});

test("an email that stored format 1 left in an outbox still goes out, and still shows", async () => {
  const harness = await start();
  const { stack } = harness;
  const record = await harness.send(status("VD", 408215, "2026-12-10T09:00"));
  const { fileId, outcome } = record;
  const email = {
    id: `${fileId}.1.alert`,
    partner: "local",
    about: ["action"],
    subject: "Action needed: a.edi",
    body: "Old words.\n",
    line: "Old.",
    fileId,
  };
  await stack.table.put(
    await outboxRow(stack, { fileId, run: outcome.run }, outcome.messages, { to: "subscribers", ...email }),
  );
  await announce(harness, { ...record, outcome: { ...outcome, messages: outcome.messages + 1 } }, true);
  expect(await harness.newEmails()).toMatchObject([
    { subject: email.subject, message: email.body, attributes: { id: email.id } },
  ]);
  expect((await correspondenceOf(stack, fileId, outcome)).alerts).toMatchObject([email]);
});

test("every rejected file is sent, and is in the digest", async () => {
  const harness = await start();
  for (const name of ["a.txt", "b.txt"]) {
    const [email] = await harness.emailsFor(`Not a trade file: ${name}`, { name });
    expect(email).toMatchObject({ subject: `Rejected: ${name} from local`, attributes: { about: '["rejected"]' } });
    expect(email.message).toMatch(/^File .\.txt from local was rejected.*\nWhat to do: .*\n- error/);
  }
  harness.clock.set("2026-12-19T12:00:00Z");
  await harness.followUp("daily-digest");
  expect(await harness.newEmails()).toMatchObject([
    { subject: "Daily digest: 2 rejected files", message: expect.stringMatching(/REJECTED FILES\n- File .\.txt/) },
  ]);
});

test("a day of 500 quirky status files, 5 restated holds and 3 releases sends 10 emails, the digest included", async () => {
  const harness = await start();
  const { stack } = harness;
  const held = [1, 2, 3, 4, 5].map((n) => 500_000 + n);
  for (const day of [16, 17, 18])
    for (const serial of held) await harness.send(status("PA", serial, `2026-12-${day}T06:00`));
  for (const serial of held.slice(0, 3)) await harness.send(status("CT", serial, "2026-12-18T09:00"));
  await harness.send(quirky(600_001, "2026-12-18T08:00"));
  const model = await harness.send(quirky(600_002, "2026-12-18T08:00"));
  // The other 498 are alike, so they skip being read and stored. Every tenth is retried.
  const remarks = await readRemarks(stack, { fileId: model.fileId, run: model.outcome.run });
  const copies = Array.from({ length: 498 }, (_, n) => ({ ...model, fileId: digest([n], 16) }));
  const rows = await inParallel(copies, ({ fileId, outcome }) =>
    remarksRows(stack, { fileId, run: outcome.run }, remarks),
  );
  await stack.table.putAll(rows.flat());
  await inParallel([...copies, ...copies.filter((_, n) => n % 10 === 0)], (copy) =>
    alertOnFile(harness, copy, NO_NEWS),
  );
  harness.clock.set("2026-12-19T12:00:00Z");
  await harness.followUp();

  const emails = await harness.newEmails();
  expect(emails.map(({ subject }) => subject.split(":")[0])).toEqual([
    ...Array(5).fill("Action needed"),
    ...Array(3).fill("Cleared"),
    "Accepted with warnings",
    "Daily digest",
  ]);
  expect(emails.at(-1).subject).toBe("Daily digest: 2 open items, 3 cleared");
  expect(emails.at(-1).message).toContain("- x12.container-check-digit from local: 499 more files\n");

  // A new day has a new first, and of files that race for it exactly one wins.
  const today = copies
    .slice(0, 8)
    .map((copy) => ({ ...copy, outcome: { ...copy.outcome, processedAt: "2026-12-19T12:30:00.000Z" } }));
  await inParallel(today, (copy) => alertOnFile(harness, copy, NO_NEWS));
  expect(await harness.newEmails()).toHaveLength(1);
  harness.clock.set("2026-12-20T12:00:00Z");
  await harness.followUp();
  expect(await harness.newEmails()).toMatchObject([
    { subject: "Daily digest: 2 open items", message: expect.stringContaining(": 7 more files\n") },
  ]);
});

test("a long list is cut in the email and the digest, which say how much is left out", async () => {
  const harness = await start();
  await harness.send("Not a trade file.");
  await harness.send(aes.warned("2026-12-18", ...Array.from({ length: 330 }, (_, n) => `LK${n}`)));
  harness.clock.set("2026-12-19T12:00:00Z");
  await harness.followUp("daily-digest");
  const [, email, digest] = await harness.newEmails();
  expect(email.subject).toMatch(/ and 329 more /);
  const listed = email.message.match(/^\d+ of 330\. /gm).length;
  expect(email.message).toContain(
    `\n${330 - listed} more did not fit here. All that is open: tradedrop open --partner local --data`,
  );
  expect(digest.subject).toBe("Daily digest: 330 open items, 1 rejected file");
  expect(digest.message).toMatch(/\n- and 30 more\n\nREJECTED FILES\n- File file.txt/);
});
