import type { Guide } from "../../definitions/guide.ts";
import { ITEM_ID_RULES } from "../../dictionary/order-segments.ts";

export const DEERE_862: Guide = {
  name: "deere-862",
  title: "John Deere 862 Shipping Schedule",
  set: "862",
  checks: ["ship-to-party"],
  envelope: { GS01: "SS" },
  segments: [
    {
      id: "BSS",
      usage: "M",
      elements: {
        BSS01: "M ID 2/2 = 00 05",
        BSS02: "M AN 1/30",
        BSS03: "M DT 8/8",
        BSS04: "M ID 2/2 = DL SH",
        BSS05: "M DT 8/8",
        BSS06: "M DT 8/8",
        BSS07: "X AN 1/30",
        BSS10: "O AN 1/22",
        BSS11: "O ID 1/1 = A",
      },
      rules: ["R0708"],
    },
    {
      id: "N1",
      usage: "O",
      max: 200,
      elements: {
        N101: "M ID 2/3 = FS ST",
        N102: "X AN 1/60",
        N103: "X ID 1/2 = 1 92",
        N104: "X AN 2/80",
      },
      rules: ["R0203", "P0304"],
      loop: [
        {
          id: "N2",
          usage: "O",
          max: 2,
          elements: {
            N201: "M AN 1/60",
          },
        },
        {
          id: "N3",
          usage: "O",
          max: 2,
          elements: {
            N301: "M AN 1/55",
            N302: "O AN 1/55",
          },
        },
        {
          id: "N4",
          usage: "O",
          elements: {
            N401: "O AN 2/30",
            N402: "O ID 2/2",
            N403: "O ID 3/15",
            N404: "O ID 2/3",
            N405: "X ID 1/2 = DE",
            N406: "O AN 1/30",
          },
          rules: ["C0605"],
        },
      ],
    },
    {
      id: "LIN",
      usage: "M",
      max: 10000,
      elements: {
        LIN01: "O AN 1/20",
        LIN02: "M ID 2/2 = BP",
        LIN03: "M AN 1/48",
        // The table lists "Contract Number" without its code. The guide's sample has CR.
        LIN04: "X ID 2/2 = CR EC PD PL RC VP",
        LIN05: "X AN 1/48",
        LIN06: "X ID 2/2",
        LIN07: "X AN 1/48",
        LIN08: "X ID 2/2",
        LIN09: "X AN 1/48",
        LIN10: "X ID 2/2",
        LIN11: "X AN 1/48",
      },
      rules: ITEM_ID_RULES,
      loop: [
        {
          id: "UIT",
          usage: "M",
          elements: {
            "UIT01-01": "M ID 2/2",
          },
          rules: ["C0302"],
        },
        {
          id: "PKG",
          usage: "O",
          max: ">1",
          elements: {
            PKG01: "X ID 1/1 = F",
            PKG02: "O ID 1/5 = CB CUD",
            PKG05: "X AN 1/80",
          },
          rules: ["R040506", "C0403", "C0501"],
        },
        {
          id: "REF",
          usage: "O",
          max: 12,
          elements: {
            REF01: "M ID 2/3 = 9H DK DP KB LF LS",
            REF02: "X AN 1/30",
          },
          rules: ["R0203"],
        },
        {
          id: "FST",
          usage: "O",
          max: 100,
          elements: {
            FST01: "M R 1/15",
            FST02: "M ID 1/1 = C",
            FST03: "M ID 1/1 = D",
            FST04: "M DT 8/8",
            FST06: "X ID 3/3 = 002 010",
            FST07: "X TM 4/8",
            FST08: "X ID 2/3",
            // Its row is missing from the table, though its description and the notes remain.
            FST09: "X AN 1/30",
          },
          rules: ["P0607", "P0809"],
        },
        {
          id: "SHP",
          usage: "O",
          max: 10,
          elements: {
            SHP01: "O ID 2/2 = 01 02",
            SHP02: "X R 1/15",
            SHP03: "X ID 3/3 = 050 051",
            SHP04: "X DT 8/8",
          },
          rules: ["C0102", "L030405", "C0403", "C0503"],
          loop: [
            {
              id: "REF",
              usage: "O",
              max: 12,
              elements: {
                REF01: "M ID 2/3 = SI",
                REF02: "X AN 1/30",
              },
              rules: ["R0203"],
            },
          ],
        },
      ],
    },
    {
      id: "CTT",
      usage: "O",
      elements: {
        CTT01: "M N0 1/6",
        CTT02: "O R 1/10",
      },
      rules: ["P0304", "P0506"],
    },
  ],
};
