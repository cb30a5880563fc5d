import { expect, test } from "vitest";
import { compareTimes, placeAgainst } from "../../lib/tracking/order.ts";

const EASTERN = "America/New_York";
const time = (text) => ({ at: `2026-${text.split(" ")[0]}`, zone: text.split(" ")[1] });

test.each([
  ["12-10T14:45 -08:00", "12-10T20:30 UTC", 1],
  ["12-10T12:30 -08:00", "12-10T20:30 UTC", 0],
  [`07-10T16:31 ${EASTERN}`, "07-10T20:30 UTC", 1],
  [`12-10T15:29 ${EASTERN}`, "12-10T20:30 UTC", -1],
  ["12-10T14:45", "12-10T20:30", -1],
  ["12-10T14:45", "12-10T14:45:30", 0],
  ["12-10", "12-10T23:59", 0],
  ["12-10", "12-11T00:00", -1],
  [`12-10 ${EASTERN}`, "12-11T03:00 UTC", 0],
  [`12-10 ${EASTERN}`, "12-11T05:00 UTC", -1],
  ["12-10T09:00", "12-11T09:00 UTC", 0],
  ["12-10T09:00", "12-11T09:01 UTC", -1],
  ["12-10", `12-11 ${EASTERN}`, 0],
  ["12-10T09:00", "12-10T20:00:00.000Z", 0],
])("%s against %s is %i", (a, b, order) => {
  expect([compareTimes(time(a), time(b)), compareTimes(time(b), time(a))]).toEqual([order, -order || 0]);
});

const sent = (number, arrival, more = {}) => ({
  at: "2026-12-10",
  format: "x12",
  sequence: number && ["TDWK", String(number)],
  receivedAt: `2026-12-10T0${arrival}:00Z`,
  fileId: `file${arrival}`,
  page: 0,
  offset: 0,
  position: 0,
  ...more,
});

test.each([
  ["sent and received last", sent(2, 2), sent(1, 1), "after"],
  ["sent and received first", sent(1, 1), sent(2, 2), "before"],
  ["sent last and received first", sent(2, 1), sent(1, 2), "unclear"],
  ["sent first and received last", sent(1, 2), sent(2, 1), "unclear"],
  ["received last, with no numbers", sent(undefined, 2), sent(undefined, 1), "after"],
  ["received last, from another sender", sent(1, 2, { sequence: ["OTHER", "1"] }), sent(2, 1), "after"],
  ["later in the same file", sent(1, 1, { offset: 1 }), sent(1, 1), "after"],
  ["later in the file, with a lower number", sent(1, 1, { offset: 1 }), sent(2, 1), "unclear"],
  ["in another file of the same moment", sent(1, 1, { fileId: "other" }), sent(1, 1), "unclear"],
])("in a tie, a closing that is %s", (_, closing, opening, place) => {
  expect(placeAgainst(closing, opening)).toBe(place);
});
