import type { Guide, GuideSegment } from "../../definitions/guide.ts";
import * as shared from "./guide-parts.ts";

/** The syntax notes want the qualifier, the date and the time together. */
const DATE_RULE = "P010203";

const CARGO: GuideSegment = {
  id: "L0",
  usage: "M",
  max: 120,
  elements: {
    L001: "M N0 1/5",
    L004: "X R 1/18",
    L005: "X ID 1/2 = G",
    L006: "X R 1/18",
    L007: "X ID 1/1 = E X",
    L008: "X N0 1/8",
    // CNT here, and BOT in PO404, are in the guide's examples though not in its lists.
    L009: `X ID 3/3 = ${shared.PACKAGE_CODES} CNT`,
    L010: "X AN 1/35",
    L011: "X ID 1/1 = K L",
  },
  rules: ["P0405", ...shared.PACKAGE_RULES],
  loop: [
    {
      id: "PO4",
      usage: "O",
      max: 100,
      elements: {
        PO401: "O N0 1/8",
        PO402: "O R 1/8",
        PO403: "X ID 2/2 = AB PK",
        PO404: `X AN 3/5 = ${shared.PACKAGE_CODES} BOT`,
        PO416: "O AN 1/35",
      },
      loop: [
        {
          id: "MEA",
          usage: "O",
          max: 2,
          elements: {
            MEA02: "O ID 1/3 = VOL WT",
            MEA03: "X R 1/18",
            "MEA04-01": "X ID 2/2 = CF CR KG LB",
          },
        },
      ],
    },
    { ...shared.DESCRIPTION, rules: ["C0304"] },
    shared.dimensions(18),
    shared.hazardousGoods(35, 7),
  ],
};

export const INTTRA_301: Guide = {
  name: "inttra-301",
  title: "INTTRA 301 Booking Confirmation",
  set: "301",
  checks: ["inttra-notes"],
  // Its sample ISA says 00400.
  envelope: { ...shared.ENVELOPE, ISA12: "00503 05030 00400" },
  segments: [
    shared.BEGINNING,
    shared.contacts("M", "IC", 60, 512),
    {
      id: "Y3",
      usage: "O",
      elements: {
        Y307: "O DT 8/8",
        Y308: "X TM 4/8",
        Y310: "O ID 2/2 = DD DP PD PP",
      },
      rules: ["C0807"],
    },
    { ...shared.CONTAINERS, usage: "O" },
    {
      id: "N9",
      usage: "O",
      max: 100,
      elements: {
        N901: `M ID 2/3 = ${shared.REFERENCE_CODES} LCR SKU`,
        N902: "O AN 1/80",
      },
    },
    {
      ...shared.PARTY,
      loop: [
        shared.STREET,
        {
          id: "N4",
          usage: "O",
          elements: {
            N401: "O AN 1/30",
            N402: "O ID 2/2",
            N403: "O ID 1/17",
            N404: "O ID 2/3",
          },
        },
        shared.contacts("O", "CN", 60, 512),
        shared.dates(2, shared.PARTY_DATE_CODES, DATE_RULE),
      ],
    },
    {
      id: "R4",
      usage: "O",
      max: 6,
      elements: {
        R401: "M ID 1/1 = 4 A D G H L",
        R402: "X ID 1/2 = 94 UN",
        R403: "X AN 1/30",
        R404: "O AN 1/256",
        R405: "O ID 2/3",
        R408: "O AN 2/70",
      },
      rules: ["P0203", "R0304"],
      // The guide prints AA1 for the standard's AAI.
      loop: [shared.dates(3, "311 369 371 AA1 AAG AAI", DATE_RULE)],
    },
    shared.HANDLING,
    { id: "LX", usage: "O", max: 999, elements: { LX01: "M N0 1/6" }, loop: [CARGO] },
    {
      id: "V1",
      usage: "O",
      max: 2,
      elements: {
        V102: "X AN 1/35",
        V103: "O ID 2/3",
        V104: "O AN 1/17",
        V105: "O ID 1/4",
      },
      rules: ["R0102", "C0801"],
    },
    shared.REMARKS,
  ],
};
