import { expect, test } from "vitest";
import { systemUser } from "../../lib/operations/system-user.ts";
import { readConfig } from "../../lib/store/objects.ts";
import { listItems } from "../../lib/tracking/list.ts";
import { getItem } from "../../lib/tracking/lookup.ts";
import { workItem } from "../../lib/tracking/work.ts";
import { collect } from "../support/harness.ts";
import { interchange } from "../support/x12-files.ts";
import { move, moveBody } from "./moves.ts";
import { startSite, wordsOf } from "./support.ts";

const site = await startSite({ partners: [{ id: "line" }, { id: "terminal" }, { id: "busy" }] });
const place = async () => ({ stack: site.stack, config: await readConfig(site.stack), now: new Date() });
const itemNow = async (id) => getItem(await place(), id);
const seen = async (path) => wordsOf((await site.get(path)).body);
const idsIn = (body) => [...body.matchAll(/name="id" value="([\w-]+)"/g)].map(([, id]) => id);
const listed = async (path) => idsIn((await site.get(path)).body);

let boxes = 0;
/** A customs hold on a container of its own. */
async function hold() {
  const box = ++boxes;
  const { fileId } = await site.send("hold.edi", move(box, "PA", "2026-12-02T14:25"));
  const { id } = (await collect(listItems(await place()))).find((item) => item.fileId === fileId);
  return { id, box };
}

/** Posts a form as a browser does, and gives the page that it leads to. */
async function send(path, fields) {
  const form = new URLSearchParams([["back", "/"], ...fields]);
  const { status, headers, body } = await site.post(path, form.toString());
  expect(status, wordsOf(body)).toBe(303);
  const next = (await site.get(headers.location)).body;
  const undoForm = /action="\/selected\/undo">(.*?)<\/form>/s.exec(next)?.[1] ?? "";
  const undoFields = [...undoForm.matchAll(/name="(at|id)" value="(.*?)"/g)].map(([, name, value]) => [name, value]);
  return { address: headers.location, words: wordsOf(next), undo: () => send("/selected/undo", undoFields) };
}

test("a note, an owner and a snooze leave an item open, and move it between the views", async () => {
  const { id } = await hold();
  await send(`/items/${id}/note`, [["note", "Called the broker,\r\nwaiting"]]);
  expect(await listed("/?view=mine")).toEqual([]);
  await send(`/items/${id}/assign`, [["to", systemUser()]]);
  expect(await listed("/?view=mine")).toEqual([id]);
  const snoozed = await send(`/items/${id}/snooze`, [["until", "2099-01-01"]]);
  expect(snoozed.words).toMatch(/Snoozed 1 item until 2099-01-01.*Open 0 Mine 0 Has evidence 0 Snoozed 1/);
  expect(snoozed.words).toContain("Nothing needs action today 1 snoozed item is still open");
  expect((await snoozed.undo()).words).toMatch(/Brought 1 item back.*Open 1 Mine 1/);
  expect(await seen(`/items/${id}`)).toMatch(
    /wrote Called the broker, waiting .* took it .* snoozed it until 2099-01-01 .* ended the snooze/,
  );
  expect(await itemNow(id)).toMatchObject({ status: "open" });
});

test("many are resolved with one note, and undone", async () => {
  const ids = [(await hold()).id, (await hold()).id];
  const selected = ids.map((id) => ["id", id]);
  const asking = (await site.get(`/selected?${new URLSearchParams(selected)}`)).body;
  for (const id of ids) expect(asking).toContain(`name="reports.${id}" value="1"`);
  const resolved = await send("/selected/resolve", [...selected, ["note", "By phone"]]);
  expect(resolved.words).toContain("Resolved 2 items.");
  expect((await listed("/?view=closed")).toSorted()).toEqual(ids.toSorted());
  expect((await resolved.undo()).words).toContain("Reopened 2 items.");
  expect(await listed("/")).toEqual(expect.arrayContaining(ids));
  expect(await seen(resolved.address)).not.toContain("Resolved");
});

test("undoing an assignment gives the item back, unless someone has acted since", async () => {
  const { id } = await hold();
  await workItem(await place(), id, { action: "assign", by: "ana", to: "ana" });
  await (await send(`/items/${id}/assign`, [["to", "ben"]])).undo();
  expect((await itemNow(id)).owner).toBe("ana");
  const given = await send(`/items/${id}/assign`, [["to", "ben"]]);
  await workItem(await place(), id, { action: "assign", by: "ben", to: "chloe" });
  expect((await given.undo()).words).toContain("1 item was left alone");
  expect((await itemNow(id)).owner).toBe("chloe");
});

test("news that the clerk has not seen is not closed, and the note is kept", async () => {
  const [stale, fresh] = [await hold(), await hold()];
  expect((await site.get(`/items/${stale.id}`)).body).toContain('name="reports" value="1"');
  await site.send("again.edi", move(stale.box, "PA", "2026-12-03T09:00"));
  const fields = [stale, fresh].flatMap(({ id }) => [
    ["id", id],
    [`reports.${id}`, "1"],
  ]);
  const { words } = await send("/selected/resolve", [...fields, ["note", "Lifted, they say"]]);
  expect(words).toMatch(/Resolved 1 item\. Undo 1 item was left alone/);
  await send(`/items/${stale.id}/resolve`, Object.entries({ reports: "1", note: "Second try" }));
  const { status, history } = await itemNow(stale.id);
  expect([status, history.map(({ action, note }) => `${action}: ${note}`)]).toEqual([
    "open",
    ["note: Lifted, they say", "note: Second try"],
  ]);
});

test("an old address does not say that an item is resolved once bad news has opened it again", async () => {
  const { id, box } = await hold();
  const { address, words } = await send(`/items/${id}/resolve`, [["note", "Lifted"]]);
  expect(words).toContain("Resolved 1 item");
  await site.send("again.edi", move(box, "PA", "2026-12-09T09:00"));
  expect(await seen(address)).not.toContain("Resolved");
});

test("a script resolves with a note alone, and hears of a refusal by the status", async () => {
  const { id } = await hold();
  const resolve = async () => (await site.post(`/items/${id}/resolve`, "note=Done")).status;
  expect([await resolve(), await resolve()]).toEqual([303, 400]);
  expect((await itemNow(id)).closedBy.message).toBe(`Resolved by ${systemUser()}: Done`);
});

test("selecting by evidence leaves out another partner's, and says so", async () => {
  const [own, hearsay] = [await hold(), await hold()];
  await site.send("out.edi", move(own.box, "OA", "2026-12-04T09:00"));
  await site.send("released.edi", move(hearsay.box, "CT", "2026-12-04T09:00"), "terminal");
  expect(await listed("/?view=evidence")).toEqual([own.id]);
  expect(await seen("/?view=evidence")).toContain("Left out: 1 whose only evidence is from another partner");
  const { body } = await site.get("/?view=evidence&others=1&select=all");
  expect(idsIn(body)).toHaveLength(2);
  expect(idsIn(body.match(/<input type="checkbox"[^>]*checked[^>]*>/g).join())).toEqual([own.id]);
  expect(await seen(`/items/${hearsay.id}`)).toMatch(/Why it is still open .* According to terminal: .*released/);
  expect(await seen("/files?partner=terminal")).toMatch(/released.* has an open item/);
});

test("the inbox comes in pages that keep their filter and miss nothing", async () => {
  const bodies = Array.from({ length: 53 }, (_, index) => moveBody(500 + index, "PA", "2026-12-02T14:25"));
  await site.send("many.edi", interchange("QO", "315", bodies, { at: "2026-12-02T15:00" }), "busy");
  const first = (await site.get("/?partner=busy&kind=hold")).body;
  const second = await listed(/href="([^"]+)">Next page/.exec(first)[1].replaceAll("&amp;", "&"));
  expect(wordsOf(first)).toContain("Open 53");
  expect([idsIn(first).length, second.length, new Set([...idsIn(first), ...second]).size]).toEqual([50, 3, 53]);
  expect(await seen("/?partner=busy&kind=booking")).toContain("No item matches");
});

test("the files that need action are those that failed, and those whose item is open", async () => {
  const names = async () => (await seen("/files?view=needs-action&partner=terminal")).match(/\w+\.edi/g);
  await site.send("held.edi", move(900, "PA", "2026-12-02T14:25"), "terminal");
  await site.fail(await site.send("failed.edi", move(901, "VD", "2026-12-02T14:25"), "terminal"));
  await site.send("sailed.edi", move(902, "VD", "2026-12-02T14:25"), "terminal");
  expect(await names()).toEqual(["failed.edi", "held.edi"]);
  await site.send("lifted.edi", move(900, "CT", "2026-12-03T14:25"), "terminal");
  expect(await names()).toEqual(["failed.edi"]);
});

test.each([
  ["/selected/resolve", "note=Done", "No item is selected"],
  ["/selected/assign", Array.from({ length: 51 }, (_, id) => `id=${id}`).join("&"), "Take 50 at a time"],
  ["/items/ID/snooze", "back=/&until=2020-01-01", "or a later day"],
  ["/items/ID/note", "back=/&note=+", "A note needs some text"],
])("%s refuses a form that is wrong (%#)", async (path, form, words) => {
  const [id] = await listed("/");
  const { status, body } = await site.post(path.replace("ID", id), form);
  expect([status, wordsOf(body)]).toEqual([400, expect.stringContaining(words)]);
});

test("a form leads back only to this site, and no page failed", async () => {
  const [id] = await listed("/");
  const { headers } = await site.post(`/items/${id}/note`, "note=Hello&back=//elsewhere.example/");
  expect(headers.location).toMatch(/^\/\?at=/);
  expect(site.errors).toEqual([]);
});
