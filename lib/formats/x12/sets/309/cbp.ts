import type { Guide } from "../../definitions/guide.ts";

export const CBP_309: Guide = {
  name: "cbp-309",
  title: "CBP 309 Manifest (Receipt of Booking)",
  set: "309",
  checks: ["no-repeated-bills"],
  envelope: {
    ISA01: "00",
    ISA03: "01",
    ISA05: "02",
    ISA07: "ZZ",
    ISA08: "USCSAES",
    // The guide's title page says SO, and its GS page RO.
    GS01: "SO RO",
    GS03: "USCSAES",
    GS07: "X",
    GS08: "004010",
  },
  segments: [
    {
      id: "M10",
      usage: "M",
      elements: {
        M1001: "M ID 2/4",
        M1002: "M ID 1/2 = VE",
        M1003: "M ID 2/3",
        M1004: "X ID 1/8",
        M1005: "X AN 2/28",
        M1006: "M AN 2/10",
        M1007: "O AN 1/30",
        M1008: "M R 1/15",
        M1009: "M ID 1/1 = D E P",
        M1012: "O AN 1/30",
      },
      rules: ["R0405"],
    },
    {
      id: "P4",
      usage: "M",
      max: 20,
      elements: {
        P401: "M AN 1/30",
        P402: "M DT 8/8",
        P403: "M R 1/15",
      },
      loop: [
        {
          id: "LX",
          usage: "M",
          max: 9999,
          elements: { LX01: "M N0 1/6" },
          loop: [
            { id: "M11", usage: "M", elements: { M1112: "M ID 2/4" } },
            { id: "N9", usage: "M", max: 999, elements: { N901: "M ID 2/3 = BN", N902: "M AN 1/30" } },
          ],
        },
      ],
    },
  ],
};
