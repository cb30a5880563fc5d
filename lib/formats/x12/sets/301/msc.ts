import type { Guide } from "../../definitions/guide.ts";
import * as shared from "./guide-parts.ts";

const DATE_RULE = "R020305";

export const MSC_301: Guide = {
  name: "msc-301",
  title: "MSC 301 Confirmation (Ocean)",
  set: "301",
  checks: ["booking-notes"],
  envelope: shared.ENVELOPE,
  segments: [
    shared.BEGINNING,
    shared.contacts("M", "IC", 35, 512),
    {
      id: "Y3",
      usage: "O",
      elements: {
        Y301: "M AN 1/17",
        // The table breaks off after DP. Its note names all four.
        Y310: "O ID 2/2 = DD DP PD PP",
      },
    },
    { ...shared.CONTAINERS, usage: "M" },
    {
      id: "N9",
      usage: "O",
      max: 100,
      elements: {
        N901: `M ID 2/3 = ${shared.REFERENCE_CODES}`,
        N902: "O AN 1/80",
      },
      rules: ["R0203"],
    },
    {
      ...shared.PARTY,
      loop: [
        shared.STREET,
        {
          id: "N4",
          usage: "O",
          elements: {
            N401: "O AN 2/30",
            N402: "O ID 2/2",
            N403: "O ID 1/15",
            N404: "O ID 2/3",
          },
        },
        shared.contacts("O", "CN", 60, 256),
        shared.dates(2, shared.PARTY_DATE_CODES, DATE_RULE),
      ],
    },
    {
      id: "R4",
      usage: "M",
      max: 6,
      elements: {
        R401: "M ID 1/1 = 4 A D G H L",
        R402: "X ID 1/2 = UN",
        R403: "X AN 1/30",
        R404: "O AN 1/24",
        R405: "O ID 2/3",
        R408: "O ID 2/70",
      },
      rules: ["P0203", "R0304"],
      // The note prints AA1 for the table's AAI.
      loop: [shared.dates(3, "310 311 369 371 649 AA1 AAG AAI", DATE_RULE)],
    },
    shared.HANDLING,
    {
      id: "LX",
      usage: "M",
      max: 999,
      elements: { LX01: "M N0 1/6" },
      loop: [
        {
          id: "L0",
          usage: "M",
          elements: {
            L001: "M N0 1/5",
            L004: "X R 1/18",
            L005: "X ID 1/2 = G",
            L006: "X R 1/18",
            L007: "X ID 1/1 = E X",
            L008: "X N0 1/8",
            L009: `X ID 3/3 = ${shared.PACKAGE_CODES}`,
            L010: "X AN 1/25",
            L011: "X ID 1/1 = K L",
          },
          rules: ["P0405", "P0607", "C1104", ...shared.PACKAGE_RULES],
        },
        { ...shared.DESCRIPTION, rules: ["P0304"] },
        shared.dimensions(8),
        shared.hazardousGoods(24, 6),
      ],
    },
    {
      id: "V1",
      usage: "O",
      max: 2,
      elements: {
        V102: "X AN 1/28",
        V103: "O ID 2/3",
        V104: "O AN 1/10",
        V105: "O ID 1/4",
      },
      rules: ["R0102", "C0801"],
    },
    shared.REMARKS,
  ],
};
