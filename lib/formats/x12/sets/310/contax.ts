import type { Guide, GuideSegment } from "../../definitions/guide.ts";

const CURRENCY: GuideSegment = { id: "C3", usage: "O", elements: { C301: "M ID 3/3" } };

/** The same at the container, commodity and summary levels. */
const CHARGE: GuideSegment = {
  id: "L1",
  usage: "O",
  max: ">1",
  elements: {
    L101: "O N0 1/3",
    L102: "X R 1/9",
    L103: "X ID 2/2 = BL CM ER PA PS PW PZ WM",
    L104: "O N2 1/12",
    L108: "O ID 3/3 = BAS BLC BSC BUA CAC CHG CLN CON CUF DTC EMS EPC EXP HAZ HHB ODF PBL SAJ SEG",
    L111: "O ID 1/1 = E P",
    L112: "O AN 2/25",
    L117: "X R 1/11",
    L118: "X ID 2/2 = BX NR",
  },
  rules: ["P0203", "P1718"],
  loop: [CURRENCY],
};

const EQUIPMENT: GuideSegment = {
  id: "N7",
  usage: "M",
  elements: {
    N701: "O AN 1/4",
    N702: "M AN 1/10",
    N703: "X R 1/10",
    N704: "X ID 1/2 = G",
    N705: "X N0 3/8",
    N708: "X R 1/8",
    N709: "X ID 1/1 = E X",
    N716: "X ID 1/1 = A",
    N717: "O ID 1/1 = K L",
    N718: "O N0 1/1",
    N719: "O ID 2/2 = CC CD DD HH HP PC PP",
    N722: "M ID 4/4",
    N723: "O ID 2/4",
  },
  rules: ["P0304", "P0516", "P0809"],
  loop: [
    {
      id: "QTY",
      usage: "O",
      elements: {
        QTY01: "M ID 2/2 = 39",
        QTY02: "O R 1/15",
        "QTY03-01": "O ID 2/2 = PC",
      },
    },
    {
      id: "M7",
      usage: "O",
      max: 5,
      elements: {
        M701: "M AN 2/15",
        M702: "O AN 2/15",
        M703: "O AN 2/15",
        M704: "O AN 2/15",
        M705: "O ID 2/3 = CA LW SH",
      },
    },
    {
      id: "W09",
      usage: "O",
      elements: {
        W0901: "M ID 2/2 = CN CZ",
        W0902: "X R 1/4",
        W0903: "X ID 2/2 = CE FA",
        W0908: "O N0 1/3",
        W0909: "O R 1/15",
      },
      rules: ["P0203"],
    },
    CHARGE,
    {
      id: "H1",
      usage: "O",
      max: ">1",
      elements: {
        H101: "M AN 4/10",
        H102: "O AN 1/4",
        H103: "O ID 1/1 = I U",
        H104: "O AN 2/30",
        H105: "O AN 1/24",
        H106: "O AN 1/6",
        H107: "X N0 1/3",
        H108: "X ID 2/2 = CE FA",
      },
      rules: ["P0708"],
    },
  ],
};

const CARGO: GuideSegment = {
  id: "L0",
  usage: "O",
  max: 120,
  elements: {
    L001: "O N0 1/3",
    L002: "X R 1/11",
    L003: "X ID 2/2",
    L004: "X R 1/10",
    L005: "X ID 1/2 = A1 G N T",
    L006: "X R 1/8",
    L007: "X ID 1/1 = E X",
    L008: "X N0 1/7",
    L009: "X ID 3/3 = BAG BDL BOX CAS CTN PCS PLT ROL SKD",
    L011: "O ID 1/1 = K L",
  },
  rules: ["P0203", "P0405", "P0607", "P0809"],
  loop: [
    {
      id: "L5",
      usage: "O",
      max: 999,
      elements: {
        L501: "O N0 1/3",
        L502: "O AN 1/50",
        L503: "X AN 1/30",
        // Not in the guide's table, though its syntax rule demands it beside L503.
        L504: "X ID 1/1",
        L506: "O AN 1/48",
      },
      rules: ["P0304", "P0809"],
    },
    {
      ...CHARGE,
      max: 20,
      // L106 is not in the guide's table, though its syntax rule offers it.
      elements: { ...CHARGE.elements, L104: "X N2 1/12", L105: "X N2 1/9", L106: "X N2 1/9" },
      rules: ["P0203", "R040506", "P1718"],
    },
  ],
};

export const CONTAX_310: Guide = {
  name: "contax-310",
  title: "CONTAX 310 Ocean Freight Receipt and Invoice",
  set: "310",
  checks: ["consecutive-lines", "all-four-places", "invoice-notes"],
  envelope: {
    ISA01: "00",
    ISA03: "00",
    ISA05: "ZZ",
    ISA07: "ZZ",
    ISA11: "U",
    ISA12: "00401",
    GS01: "IO",
    GS07: "X",
    GS08: "004010",
  },
  segments: [
    {
      id: "B3",
      usage: "M",
      elements: {
        B301: "O ID 1/1 = 2 B",
        B302: "M AN 1/22",
        B304: "M ID 2/2 = CC PP",
        B306: "M DT 8/8",
        B307: "M N2 1/12",
        B308: "O ID 2/2 = AR BE",
        B309: "X DT 8/8",
        B310: "X ID 3/3 = 139 140",
        B311: "M ID 2/4",
        B312: "O DT 8/8",
        B313: "O ID 2/2 = CC CD DD DP HP PD PP",
      },
      rules: ["P0910"],
    },
    { id: "B2A", usage: "O", elements: { B2A01: "M ID 2/2 = 00 01 05 06" } },
    {
      id: "N9",
      usage: "O",
      max: 15,
      elements: {
        N901: "M ID 2/3 = BM BN CB CG CT FN IK PO PR SCA SI",
        N902: "X AN 1/30",
        N903: "X AN 1/45",
      },
      rules: ["R0203", "C0605"],
    },
    {
      id: "V1",
      usage: "M",
      max: 2,
      elements: {
        V101: "X ID 1/8",
        V102: "X AN 2/28",
        V103: "O ID 2/3",
        V104: "O AN 2/10",
        V105: "O ID 2/4",
        V108: "O ID 1/1 = C L",
        V109: "O ID 1/2 = S",
      },
      rules: ["R0102", "C0801"],
    },
    CURRENCY,
    {
      id: "Y2",
      usage: "O",
      max: 10,
      elements: {
        Y201: "M N0 1/4",
        Y202: "O ID 1/1 = C",
        Y204: "M ID 4/4",
      },
    },
    {
      id: "N1",
      usage: "M",
      max: 10,
      elements: {
        N101: "M ID 2/3 = AO BT C9 CA CN FP FW N1 N2 SH",
        N102: "X AN 1/60",
        N103: "X ID 1/2 = 25 92 94",
        N104: "X AN 2/80",
      },
      rules: ["R0203", "P0304"],
      loop: [
        { id: "N2", usage: "O", elements: { N201: "M AN 1/60", N202: "O AN 1/60" } },
        { id: "N3", usage: "O", max: 2, elements: { N301: "M AN 1/55", N302: "O AN 1/55" } },
        {
          id: "N4",
          usage: "O",
          elements: {
            N401: "O AN 2/30",
            N402: "O ID 2/2",
            N403: "O ID 3/15",
            N404: "O ID 2/3",
          },
        },
      ],
    },
    {
      id: "R4",
      usage: "M",
      max: 20,
      elements: {
        R401: "M ID 1/1 = 1 D E L R",
        R402: "X ID 1/2 = UN",
        R403: "X AN 1/30",
        R404: "O AN 2/24",
        R405: "O ID 2/3",
        R408: "O ID 2/2",
      },
      rules: ["P0203"],
      loop: [
        {
          id: "DTM",
          usage: "O",
          max: 15,
          elements: {
            DTM01: "M ID 3/3 = 035 139 140 161 369 378",
            DTM02: "X DT 8/8",
            DTM03: "X TM 4/8",
          },
          rules: ["R020305", "C0403", "P0506"],
        },
      ],
    },
    {
      id: "R2",
      usage: "O",
      max: 13,
      elements: {
        R201: "M ID 2/4",
        R202: "M ID 1/2 = O",
        R212: "O ID 2/2 = CP HH HP PC PH PP",
      },
    },
    { id: "K1", usage: "O", max: 12, elements: { K101: "M AN 1/30", K102: "O AN 1/30" } },
    { id: "LX", usage: "M", max: 999, elements: { LX01: "M N0 1/6" }, loop: [EQUIPMENT, CARGO] },
    {
      id: "L3",
      usage: "M",
      elements: {
        L301: "X R 1/10",
        L302: "X ID 1/2 = A1 G N T",
        L309: "X R 1/8",
        L310: "X ID 1/1 = E X",
        L311: "O N0 1/7",
        L312: "O ID 1/1 = K L",
      },
      rules: ["P0102", "P0910", "C1201"],
    },
    CHARGE,
    {
      id: "L11",
      usage: "O",
      elements: {
        L1101: "O AN 1/30",
        L1102: "O ID 2/3 = BM",
        L1103: "O AN 1/80",
      },
      rules: ["P0102", "R0103"],
    },
  ],
};
