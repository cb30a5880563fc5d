import fc from "fast-check";
import { expect, it } from "vitest";
import { parseConfig } from "../../lib/config/load.ts";
import { ALERT_REASONS, type AlertReason } from "../../lib/config/schema.ts";
import { alertAttributes, hearsAlarms, receives, subscriptionsOf } from "../../lib/config/subscriptions.ts";

const email = "desk@larkspur.example";
const entry = (...about: AlertReason[]) => (about.length > 0 ? { email, about } : { email });
const subscriptionsFor = (alerts: object[], ofAcme: object[]) =>
  subscriptionsOf(parseConfig({ alerts, partners: [{ id: "acme", alerts: ofAcme }] }));

it.each([
  ["everything from everyone needs no filter", [entry()], [entry("action")], undefined],
  ["every reason listed is everything", [entry(...ALERT_REASONS)], [], undefined],
  [
    "the seven reasons that are older than cleared are everything too",
    [entry("action", "rejected", "warnings", "escalation", "missing", "digest", "system")],
    [],
    undefined,
  ],
  ["some reasons from everyone", [entry("rejected", "action")], [], ["*:action", "*:rejected"]],
  ["everything from one partner is one route", [], [entry("action"), entry()], ["acme"]],
  ["some reasons from one partner", [], [entry("missing")], ["acme:missing"]],
  ["what is heard from everyone is not repeated", [entry("action")], [entry("action")], ["*:action"]],
  [
    "addresses differ by more than case",
    [{ email: "Desk@Larkspur.example", about: ["digest"] }],
    [entry()],
    ["*:digest", "acme"],
  ],
])("%s", (_, alerts, ofAcme, route) => {
  expect(subscriptionsFor(alerts, ofAcme)).toEqual([{ email, filter: route && { route } }]);
});

it.each([
  ["everything", [entry()], [], true],
  ["system alerts", [entry("system")], [], true],
  ["other alerts", [entry("action")], [], false],
  ["everything of one partner's", [], [entry()], false],
])("alarms for an address that hears %s", (_, alerts, ofAcme, expected) => {
  expect(subscriptionsFor(alerts, ofAcme).map(hearsAlarms)).toEqual([expected]);
});

it("sends an alert to exactly the addresses that asked for it", () => {
  const reasons = fc.subarray([...ALERT_REASONS], { minLength: 1 });
  const subscriber = fc.record(
    { email: fc.constantFrom("a@x.example", "b@x.example", "c@x.example"), about: reasons },
    { requiredKeys: ["email"] },
  );
  const list = fc.array(subscriber, { maxLength: 4 });
  const sender = fc.constantFrom("acme", "acme-west", "stranger");
  const property = fc.property(list, list, list, sender, reasons, (alerts, ofAcme, ofWest, partner, about) => {
    const partners = [
      { id: "acme", alerts: ofAcme },
      { id: "acme-west", alerts: ofWest },
    ];
    const wishes = [...alerts, ...(partners.find(({ id }) => id === partner)?.alerts ?? [])];
    const asks = (email, reason) =>
      wishes.some((wish) => wish.email === email && (wish.about?.includes(reason) ?? true));
    const asksAllElse = (email) => ALERT_REASONS.every((reason) => reason === "cleared" || asks(email, reason));
    const asked = wishes
      .filter(({ email }) => asksAllElse(email) || about.some((reason) => asks(email, reason)))
      .map((wish) => wish.email);
    const got = subscriptionsOf(parseConfig({ alerts, partners }))
      .filter((subscription) => receives(subscription, alertAttributes(partner, about).route))
      .map((subscription) => subscription.email);
    expect(got.sort()).toEqual([...new Set(asked)].sort());
  });
  fc.assert(property, { numRuns: 500 });
});
