import { amended, coded, element } from "../../definitions/segment.ts";
import { DATE_KINDS, LOCATION_KINDS, PARTY_ROLES, PORT_FUNCTIONS, REFERENCE_KINDS } from "../../dictionary/codes.ts";
import { DTM, G61, K1, N1, N4, N9, R4, V1 } from "../../dictionary/segments.ts";

// INTTRA and MSC lengthen these, and give them codes and meanings of their own.

export const BOOKING_G61 = amended(G61, {
  address: element(4, 364, "X AN 1/512"),
});

export const BOOKING_N9 = amended(N9, {
  kind: coded(1, 128, "M ID 2/3", {
    ...REFERENCE_KINDS,
    AAL: "Booking agent's reference",
    BS: "Booking that this one was split from",
    L6: "Contract line item number",
    L8: "Consignee's reference",
    LCR: "Customer load reference",
    Q1: "Contract or quote number",
    RF: "Export license number",
    SKU: "Stock keeping unit",
    TN: "Internal transaction number",
    ZH: "Local booking number",
    ZZ: "Sender's own reference",
  }),
});

export const BOOKING_N1 = amended(N1, {
  role: coded(1, 98, "M ID 2/3", {
    ...PARTY_ROLES,
    BO: "Booking office",
    CL: "Empty container pick-up",
    CP: "Freight payer",
    LL: "Intermediate export stop",
    TR: "Full container drop-off",
    ZZ: "Booking party",
  }),
  id: element(4, 67, "X AN 1/80"),
});

export const BOOKING_N4 = amended(N4, {
  city: element(1, 19, "O AN 1/30"),
  postalCode: element(3, 116, "O ID 1/17"),
});

export const BOOKING_DTM = amended(DTM, {
  kind: coded(1, 374, "M ID 3/3", {
    ...DATE_KINDS,
    "064": "Earliest drop-off of the full container",
    "118": "Container pick-up",
    "144": "Container positioned at the stop",
    "252": "Earliest pick-up of the empty container",
    "310": "Verified gross mass cut-off",
    "497": "Latest drop-off of the full container",
    "649": "Shipping instructions due",
    "996": "Empty container positioned",
    AA1: "Estimated arrival at the first US port",
    AAG: "AMS filing due",
    AAI: "Estimated arrival at the first US port",
  }),
});

export const BOOKING_R4 = amended(R4, {
  function: coded(1, 115, "M ID 1/1", {
    ...PORT_FUNCTIONS,
    "4": "Final port for AMS documentation",
    A: "Place of acceptance",
    G: "First US port visited",
    H: "Last non-US port visited",
  }),
  locationKind: coded(2, 309, "X ID 1/2", { ...LOCATION_KINDS, "94": "Receiver's location code" }),
  name: element(4, 114, "O AN 1/256"),
  state: element(8, 156, "O AN 2/70"),
});

export const BOOKING_V1 = amended(V1, {
  name: element(2, 182, "X AN 1/35"),
  voyage: element(4, 55, "O AN 1/17"),
  carrier: element(5, 140, "O ID 1/4"),
});

export const BOOKING_K1 = amended(K1, {
  text: element(1, 61, "O AN 1/512"),
  moreText: element(2, 61, "O AN 1/512"),
});
