import type { SetCodes } from "../../definitions/codes.ts";
import type { RuleContext } from "../../definitions/set.ts";
import { BOOKING_COMMENTS, EQUIPMENT_COMMENTS, HAZARD_COMMENTS } from "../../dictionary/inttra-codes.ts";
import { ACTIONS } from "../../dictionary/ocean-codes.ts";

export const CODES = {
  findings: {
    "x12.booking-reference-missing": {
      title: "A booking lacks a number that its status calls for",
      advice: "Ask the carrier for the number, and to send it in an N9 segment.",
      concerns: ["N9"],
    },
    "x12.booking-incomplete": {
      title: "A booking leaves out something that the guide's notes ask for",
      advice: "Ask the carrier for what the message names.",
    },
    "x12.booking-contradiction": {
      title: "A booking has two codes that exclude each other",
      advice: "Ask the carrier which one holds, and to send the booking again.",
      concerns: ["N9", "W09", "H2"],
    },
    "x12.booking-repeat": {
      title: "A booking repeats a code that the guide allows once",
      advice: "Both are kept. If they differ, ask the carrier which one holds.",
    },
    "x12.booking-unusual": {
      title: "A booking departs from a convention in the guide's notes",
      advice: "The value is kept as sent. Check it with the carrier if it matters.",
    },
  },
  notices: {
    "x12.booking-pending": { title: "The carrier's answer to a booking: pending", advice: "Nothing needs doing." },
    "x12.booking-confirmed": { title: "The carrier's answer to a booking: confirmed", advice: "Nothing needs doing." },
    "x12.booking-conditional": {
      title: "The carrier's answer to a booking: conditionally accepted",
      advice:
        "Compare the vessel, dates and containers with your request, then accept the changes or amend the booking.",
    },
    "x12.booking-declined": {
      title: "The carrier's answer to a booking: declined",
      advice:
        "No space is held. Unless you asked for the cancellation, book again and tell whoever is moving the cargo.",
    },
    "x12.booking-replaced": {
      title: "The carrier's answer to a booking: replaced",
      advice:
        "Stop using this booking. Move its containers and paperwork to the new ones, and ask the carrier if none comes.",
    },
    "x12.booking-unclear": {
      title: "The carrier's answer to a booking: unclear",
      advice: "Ask the carrier whether the space is held.",
    },
  },
  checks: {
    "booking-notes": "what the notes of both INTTRA's and MSC's guides demand",
    "inttra-notes": "the same, with INTTRA's own demands added",
  },
  lists: [
    { list: "X12 booking action", concerns: ["B1"], codes: [ACTIONS] },
    { list: "INTTRA booking comment", concerns: ["K1"], codes: [BOOKING_COMMENTS.prefixes, BOOKING_COMMENTS.words] },
    {
      list: "INTTRA equipment comment",
      concerns: ["W09"],
      codes: [EQUIPMENT_COMMENTS.prefixes, EQUIPMENT_COMMENTS.words],
    },
    { list: "INTTRA hazard comment", concerns: ["H2"], codes: [HAZARD_COMMENTS.prefixes, HAZARD_COMMENTS.words] },
  ],
} satisfies SetCodes;

export type Context = RuleContext<typeof CODES>;
