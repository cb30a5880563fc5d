import { describe, expect, test } from "vitest";
import { listFiles } from "../../lib/store/files.ts";
import { startSite } from "../console/support.ts";
import { collect, sample } from "../support/harness.ts";
import { bookingAnswer, containerStatus, interchange } from "../support/x12-files.ts";
import { expectAccessible, startBrowser } from "./chromium.ts";

const NO_SCRIPT = { javaScriptEnabled: false };
const HOSTILE_NAME = `<img src=x onerror=alert(1)>"'&amp;\u202e${"W".repeat(90)}.edi`;
const SHOWN_NAME = HOSTILE_NAME.replace("\u202e", "\ufffd");
const HOSTILE_TEXT = `"><script>alert(2)</script>`;

const site = await startSite({
  partners: [
    {
      id: "tidewrack",
      name: "Tidewrack Line",
      expect: [{ every: "day", timeZone: "UTC", format: "x12", type: "323" }],
    },
    { id: "dealer", severities: { "field.not-numeric": "warning" } },
    { id: "branch" },
  ],
});
const open = await startBrowser(site);
const emptyPages = await Promise.all(["/", "/files", "/accounts"].map(site.get));

const departure = (at) => containerStatus("VD", at).replace("408215*****0", "408377*****4");
/** The component separator is moved out of the way of the markup. */
const hostile = interchange("QO", "315", [
  ["B4***PA*20261203*0900**TDWU*482106*****0", `N9*BN*${HOSTILE_TEXT}`, `R4*L*UN*USSAV*${HOSTILE_TEXT}`],
]).replace("*P*>", "*P*:");
const files = {
  months: await site.send("months.dat", sample("pmmanage/two-branches.dat"), "branch"),
  typo: await site.send("typo.dat", sample("pmmanage/letter-for-zero.dat"), "branch"),
  declined: await site.send("declined.edi", bookingAnswer("D", "2026-11-20T09:00")),
  confirmed: await site.send("confirmed.edi", bookingAnswer("A", "2026-11-21T09:00")),
  invoice: await site.send("invoice.edi", sample("x12/310-freight-invoice.edi")),
  badDate: await site.send("bad-date.edi", departure("2026-12-04T18:40").replace("VD*20261204", "VD*20261304")),
  refused: await site.send("refused.edi", sample("x12/997-booking-request-rejected.edi")),
  hold: await site.send("hold.edi", containerStatus("PA", "2026-12-02T14:25")),
  hostile: await site.send(HOSTILE_NAME, hostile),
};
const pathOf = (name, tab = "") => `/files/${files[name].fileId}${tab}`;

const [itemPath, itemId] = /\/items\/([\w-]+)/.exec((await site.get(pathOf("hostile"))).body);

const link = (page, name) => page.getByRole("link", { name, exact: true }).first();
const button = (page, name) => page.getByRole("button", { name, exact: true });
const shows = (page, words) => expect.poll(() => page.locator("main").innerText()).toContain(words);
const texts = (page, selector) => page.locator(selector).allInnerTexts();
const tooltipOf = (field) => field.evaluate((label) => getComputedStyle(label, "::after").content);
const upload = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

test("an empty stack's pages say how they come to be filled", () => {
  expect(emptyPages.map(({ body }) => /class="empty"><strong>(.*?)</.exec(body)[1])).toEqual([
    "Nothing needs action",
    "No file has arrived yet",
    "No account has reported lately",
  ]);
});

describe("the inbox", () => {
  const row = (page, hasText) => page.locator(".items > li", { hasText });

  test("has holds first, the latest files and the days, and no token in its address", async () => {
    const page = await open("/", NO_SCRIPT);
    expect(page.url()).toBe(`${site.origin}/`);
    expect((await texts(page, ".items .flags")).slice(0, 3)).toEqual(["Hold", "Hold", "Rejection"]);
    expect((await texts(page, ".split a")).slice(1, 3)).toEqual(["hold.edi", "refused.edi"]);
    await page.getByText("As a table").click();
    const counts = await texts(page, ".figures td:not(:first-child)");
    expect(counts.reduce((sum, count) => sum + Number(count), 0)).toBe(Object.keys(files).length);
    expect(await page.locator(".chart rect").count()).toBe(counts.filter((count) => count !== "0").length);
  });

  test("Enter closes nothing, in any field of an item's page", async () => {
    const page = await open("/");
    await row(page, "RO group 2207").getByRole("link").click();
    await page.getByLabel("How was it put right?").pressSequentially("Called the broker, waiting\n");
    await page.getByLabel("Note", { exact: true }).pressSequentially("x/j, and waiting\nstill");
    await button(page, "Add the note").click();
    await shows(page, "x/j, and waiting still");
    await page.getByLabel("Owner").pressSequentially("ana\n");
    await shows(page, "Gave this item to ana.");
    await shows(page, "Why it is still open");
  });

  test("resolves an item with no script, and its file then shows the note", async () => {
    const page = await open(pathOf("refused"), NO_SCRIPT);
    await shows(page, "Still open");
    await page.getByRole("link", { name: "RO group 2207" }).click();
    await page.getByLabel("How was it put right?").fill("Sent again <b>by hand</b>");
    await button(page, "Resolve").click();
    await shows(page, "Resolved this item.");
    await link(page, "Open the file").click();
    await shows(page, ": Sent again <b>by hand</b>");
    await link(page, "Inbox").click();
    expect(await row(page, "RO group 2207").count()).toBe(0);
  });

  test("selects all, resolves and undoes with no script", async () => {
    const page = await open("/?kind=hold", NO_SCRIPT);
    await link(page, "Select all").click();
    await button(page, "Resolve…").click();
    await page.getByLabel("How were they put right?").fill("Lifted");
    await button(page, "Resolve").click();
    await shows(page, "Resolved 2 items.");
    await shows(page, "No item matches");
    await button(page, "Undo").click();
    await shows(page, "Reopened 2 items.");
    expect(await texts(page, ".items .flags")).toEqual(["Hold", "Hold"]);
  });

  test("is worked from the keyboard", async () => {
    const page = await open("/?kind=hold");
    for (const key of ["j", "j", "x", "k", "x", "x"]) await page.keyboard.press(key);
    await shows(page, "1 selected");
    await page.locator("summary", { hasText: "Snooze" }).focus();
    for (const key of ["Enter", "Tab", "Escape", "Enter", "Tab", "Enter"]) await page.keyboard.press(key);
    await shows(page, "Snoozed 1 item until");
    await button(page, "Undo").press("Enter");
    await shows(page, "Brought 1 item back to the inbox.");
  });
});

describe("a file", () => {
  test("has its finding marked on the field, under the ruler's own columns", async () => {
    const page = await open(pathOf("typo"), NO_SCRIPT);
    expect(await texts(page, "mark")).toEqual(["O0547"]);
    const [mark, ruler] = await Promise.all(["mark", ".ruler code"].map((each) => page.locator(each).boundingBox()));
    // The ruler's box has some padding before column 1, of less than two characters.
    expect((mark.x - ruler.x) / (mark.width / 5)).toSatisfy((columns) => columns >= 26 && columns < 28);
    await shows(page, "What to do: Correct the field");
  });

  test("names a field, and what its code means, under the pointer", async () => {
    const page = await open(pathOf("hold"));
    const field = page.locator(".source label", { hasText: /^PA$/ });
    expect(await tooltipOf(field)).toBe("none");
    await field.hover();
    expect(await tooltipOf(field)).toMatch(/B403 .*: .*hold/i);
  });

  test("is one tab stop, entered at the finding and walked with the arrow keys", async () => {
    const page = await open(pathOf("typo"));
    const focused = page.locator(".source label:focus-within");
    await link(page, "Line 5, column 27").focus();
    for (const [key, about] of [
      ["Tab", "Counter stocked hits (UL counter fill, columns 27–31)"],
      ["ArrowRight", "(UL counter fill, columns 32–36)"],
      ["ArrowDown", "(UM "],
    ]) {
      await page.keyboard.press(key);
      expect(await tooltipOf(focused)).toContain(about);
    }
    expect(await focused.evaluate((label) => getComputedStyle(label).outlineStyle)).toBe("solid");
    await page.keyboard.press("Tab");
    expect(await focused.count()).toBe(0);
  });

  test("shows its documents in words", async () => {
    const page = await open(pathOf("invoice"), NO_SCRIPT);
    await link(page, "Documents (1)").click();
    await shows(page, "Net amount\n4600.00");
    await shows(page, "Bunker surcharge BSC");
    await link(page, "See line 3 in the source").click();
    await shows(page, "ST*310*0001");
  });

  test("explains its acknowledgement, shows its alert, and offers the report", async () => {
    const page = await open(pathOf("badDate"), NO_SCRIPT);
    await link(page, "Replies and alerts").click();
    await shows(page, 'segment 2 (B404): invalid date, "20261304"');
    await shows(page, "AK5*R*5");
    expect(await page.locator("pre").innerText()).toContain("should be a real date");
    const [download] = await Promise.all([page.waitForEvent("download"), link(page, "Download the report").click()]);
    const report = Buffer.concat(await (await download.createReadStream()).toArray());
    expect(JSON.parse(report)).toMatchObject({ file: "bad-date.edi", status: "rejected" });
  });

  test("is replayed", async () => {
    const page = await open(pathOf("badDate"), NO_SCRIPT);
    await button(page, "Replay").click();
    await shows(page, "Its status before that: rejected.");
  });

  test("that failed is pointed out, and is tried again", async () => {
    await site.fail(await site.send("unlucky.edi", departure("2026-12-06T10:00")));
    const page = await open("/", NO_SCRIPT);
    await link(page, "See which, and try again").click();
    await link(page, "unlucky.edi").click();
    await button(page, "Try again").click();
    await shows(page, "unlucky.edi Accepted");
  });
});

describe("Search", () => {
  test("gives a booking's state, its forbidden move and its timeline, from the keyboard", async () => {
    const page = await open("/files");
    await page.keyboard.press("/");
    await page.keyboard.type("tw-7001\n");
    await shows(page, "Booking TW7001: confirmed");
    await shows(page, "It went from declined to confirmed at 2026-11-21 09:00, which INTTRA forbids.");
    expect(await texts(page, ".timeline time")).toEqual(["2026-11-20 09:00", "2026-11-21 09:00"]);
    await link(page, "declined.edi").click();
    await shows(page, "Closed by later news");
  });

  test("takes a file's id to the file", async () => {
    await shows(await open(`/search?q=${files.hold.fileId.toUpperCase()}`), "hold.edi Accepted");
  });
});

test.each([
  ["the index", "/accounts", "052168"],
  ["its file", pathOf("months"), "account 052168"],
  ["a search", "/search?q=052168", "Sales, fill rates and turns for account 052168"],
])("an account's charts and their table are reached from %s", async (_, path, name) => {
  const page = await open(path, NO_SCRIPT);
  await link(page, name).click();
  await shows(page, "Branch 052168, warehouse D1");
  expect(await texts(page, "figcaption")).toEqual(["Sales", "Fill rates", "Inventory turns, over 12 months"]);
  expect([await page.locator("svg rect").count(), await page.locator("svg circle").count()]).toEqual([3, 12]);
  expect(await texts(page, "tbody td:nth-child(2)")).toEqual(["$52,090", "$52,040", "$51,814"]);
});

describe("Check a file", () => {
  test("reports on a file dragged in, and stores nothing", async () => {
    const before = await collect(listFiles(site.stack));
    const page = await open("/check");
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "dragged.dat"));
      return transfer;
    }, sample("pmmanage/letter-for-zero.dat"));
    await page.dispatchEvent("h1", "drop", { dataTransfer });
    await shows(page, "dragged.dat Rejected");
    expect(await texts(page, "mark")).toEqual(["O0547"]);
    expect(await collect(listFiles(site.stack))).toEqual(before);
  });

  test.each([
    ["Settings of", "dealer", sample("pmmanage/letter-for-zero.dat"), "Rejected", "Accepted with warnings"],
    ["X12 guide", "inttra-301", bookingAnswer("A", "2026-11-21T09:00"), "Accepted", "Rejected"],
  ])("applies the choice under %s", async (label, value, content, without, withChoice) => {
    const page = await open("/check", NO_SCRIPT);
    for (const [choice, status] of [
      ["", without],
      [value, withChoice],
    ]) {
      await page.getByLabel(label).selectOption(choice);
      await page.locator("[type=file]").setInputFiles(upload("chosen.txt", content));
      await button(page, "Check").click();
      await expect.poll(() => texts(page, ".verdict .badge:first-of-type")).toEqual([status]);
    }
  });
});

test("a hostile name and hostile text stay text on every page", async () => {
  const page = await open("/");
  const isInert = async () => expect(await page.locator("main :is(img, script)").count()).toBe(0);
  for (const [path, ...expected] of [
    ["/", SHOWN_NAME, HOSTILE_TEXT],
    ["/files", SHOWN_NAME],
    [pathOf("hostile"), SHOWN_NAME, `N9*BN*${HOSTILE_TEXT}`],
    [pathOf("hostile", "/documents"), HOSTILE_TEXT],
    [pathOf("hostile", "/sent"), HOSTILE_TEXT],
    [itemPath, SHOWN_NAME, HOSTILE_TEXT],
    ["/search?q=TDWU4821060", SHOWN_NAME, HOSTILE_TEXT],
    [`/search?only=1&q=${encodeURIComponent(HOSTILE_TEXT)}`, SHOWN_NAME, HOSTILE_TEXT],
  ]) {
    await page.goto(path);
    for (const words of expected) await shows(page, words);
    await isInert();
  }
  expect(await page.getByLabel("Reference").inputValue()).toBe(HOSTILE_TEXT);
  await page.goto("/check");
  await page.locator("[type=file]").setInputFiles(upload(HOSTILE_NAME, hostile));
  await button(page, "Check").click();
  for (const words of [SHOWN_NAME, HOSTILE_TEXT]) await shows(page, words);
  await isInert();
});

test.each([
  ["light", 1280, "rgb(245, 246, 248)"],
  ["dark", 360, "rgb(18, 22, 27)"],
])("every page fits a %s screen %i wide, and passes axe-core", async (colorScheme, width, ground) => {
  const page = await open("/", { colorScheme, viewport: { width, height: 800 } });
  const tabs = ["hostile", "months"].flatMap((name) => ["", "/documents", "/sent"].map((tab) => pathOf(name, tab)));
  const inbox = ["/", "/?view=mine", "/?view=closed", itemPath, `/selected?id=${itemId}`];
  const partners = ["", "/tidewrack", "/dealer", "/tidewrack/connection"].map((path) => `/partners${path}`);
  const searches = ["", "?q=TDWU4821060", "?q=TW7001", "?q=052168", "?q=nothing"].map((query) => `/search${query}`);
  const others = ["/files", "/files?view=needs-action", "/accounts", "/accounts/052140", "/check"];
  for (const path of [...inbox, ...partners, ...searches, ...tabs, ...others]) {
    await page.goto(path);
    const look = await page.evaluate(() => [
      document.documentElement.scrollWidth,
      getComputedStyle(document.body).backgroundColor,
    ]);
    expect.soft([path, ...look]).toEqual([path, width, ground]);
    await expectAccessible(page);
  }
});

test("Files filters, and keeps the filter from page to page", async () => {
  // Records alone fill the list far sooner than processed files would.
  for (let count = 10; count <= 60; count++) {
    const receivedAt = `19${count}-01-01T00:00:00.000Z`;
    await site.fail({
      ...files.hold,
      fileId: String(count).repeat(8),
      file: `${count}.edi`,
      partner: "dealer",
      receivedAt,
    });
  }
  const page = await open("/files", NO_SCRIPT);
  const names = () => texts(page, "tbody td:first-child");
  await page.getByLabel("Format").selectOption("pmmanage");
  await page.getByLabel("Status").selectOption("Rejected");
  await button(page, "Filter").click();
  await expect.poll(names).toEqual(["typo.dat"]);
  await link(page, "Clear").click();
  await page.getByLabel("Partner").selectOption("dealer");
  await button(page, "Filter").click();
  await page.waitForURL(/partner=dealer/);
  expect(await names()).toHaveLength(50);
  await link(page, "Older").click();
  await expect.poll(names).toEqual(["10.edi"]);
});
