import type { Guide } from "../../definitions/guide.ts";

/** Whatever the guide marks "Must use" is mandatory here, though X12 itself may leave it optional. */
export const LOWES_323: Guide = {
  name: "lowes-323",
  title: "Lowe's 323 Vessel Schedule and Itinerary (Ocean)",
  set: "323",
  checks: ["one-lane", "no-repeated-sailings", "sixty-day-window"],
  envelope: { GS01: "SO" },
  segments: [
    {
      id: "V1",
      usage: "M",
      elements: {
        V101: "M ID 1/8",
        V102: "M AN 2/28",
        V104: "M AN 2/10",
        V105: "M ID 2/4",
        V108: "O ID 1/1 = L",
      },
      rules: ["R0102", "C0801"],
    },
    {
      id: "K1",
      usage: "M",
      max: 2,
      elements: {
        K101: "M AN 1/30",
      },
    },
    {
      id: "R4",
      usage: "M",
      max: 999,
      elements: {
        R401: "M ID 1/1 = D R",
        R402: "M ID 1/2 = UN",
        R403: "M AN 1/30",
        R404: "O AN 2/24",
      },
      rules: ["P0203"],
      loop: [
        {
          id: "DTM",
          usage: "M",
          max: 15,
          elements: {
            DTM01: "M ID 3/3 = 369 371",
            DTM02: "M DT 8/8",
            DTM03: "O TM 4/8",
            DTM04: "O ID 2/2 = LT",
          },
          rules: ["R020305", "C0403", "P0506"],
        },
        {
          id: "V9",
          usage: "M",
          max: 5,
          elements: {
            V901: "M ID 3/3 = ZZZ",
            V902: "M AN 1/25",
          },
          rules: ["C0605", "P1011", "C1304", "C1509"],
        },
      ],
    },
  ],
};
