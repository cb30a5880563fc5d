import { type CodeOf, ourCodes } from "../../../../report/code-entry.ts";
import type { RuleContext } from "../../definitions/set.ts";

// biome-ignore format: one code a line
export const FINDINGS = ourCodes("finding", [
  ["x12.booking-reference-missing", "A booking lacks a number that its status calls for", "Ask the carrier for the number, and to send it in an N9 segment.", ["N9"]],
  ["x12.booking-incomplete", "A booking leaves out something that the guide's notes ask for", "Ask the carrier for what the message names."],
  ["x12.booking-contradiction", "A booking has two codes that exclude each other", "Ask the carrier which one holds, and to send the booking again.", ["N9", "W09", "H2"]],
  ["x12.booking-repeat", "A booking repeats a code that the guide allows once", "Both are kept. If they differ, ask the carrier which one holds."],
  ["x12.booking-unusual", "A booking departs from a convention in the guide's notes", "The value is kept as sent. Check it with the carrier if it matters."],
]);

// biome-ignore format: one code a line
export const NOTICES = ourCodes("notice", [
  ["x12.booking-pending", "The carrier's answer to a booking: pending", "Nothing needs doing."],
  ["x12.booking-confirmed", "The carrier's answer to a booking: confirmed", "Nothing needs doing."],
  ["x12.booking-conditional", "The carrier's answer to a booking: conditionally accepted", "Compare the vessel, dates and containers with your request, then accept the changes or amend the booking."],
  ["x12.booking-declined", "The carrier's answer to a booking: declined", "No space is held. Unless you asked for the cancellation, book again and tell whoever is moving the cargo."],
  ["x12.booking-replaced", "The carrier's answer to a booking: replaced", "Stop using this booking. Move its containers and paperwork to the new ones, and ask the carrier if none comes."],
  ["x12.booking-unclear", "The carrier's answer to a booking: unclear", "Ask the carrier whether the space is held."],
]);

export const CHECKS = {
  "booking-notes": "what the notes of both INTTRA's and MSC's guides demand",
  "inttra-notes": "the same, with INTTRA's own demands added",
};

export type Context = RuleContext<CodeOf<typeof FINDINGS>, keyof typeof CHECKS>;
