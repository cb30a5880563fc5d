// Secrets are masked before any set is loaded, so this much of the dictionary is repeated here. A test compares them.

/** Where a segment has the identification qualifier, element 66. Its code 34 says that the id after it is an SSN. */
export const ID_QUALIFIER_AT: Readonly<Record<string, number>> = { N1: 3, NM1: 8, PWK: 5, SDQ: 2, TD5: 2, XPO: 3 };

/** The segments that we know to have no such qualifier. In them, 34 is a quantity, a line number or another code. */
export const WITHOUT_ID_QUALIFIER: ReadonlySet<string> = new Set(
  `
  ACK ADV AK1 AK2 AK3 AK4 AK5 AK9 AMT AT5 AT7 AT8 ATH B1 B10 B2A B3 B4 BA1 BAK BAL BEG BFR BGN BIG BIN BSN BSS C3
  C8 C8C CAD CB1 CD3 CLD CN1 CRC CSH CTB CTP CTT CTX CUR DD DIS DMG DTM DTP EA EFI ETD FA1 FA2 FOB FST G61 G62 GE
  GF GR5 GS H1 H2 H3 HL IEA IK3 IK4 IK5 INC ISS IT1 IT3 IT8 ITD JIT K1 K3 L0 L1 L11 L3 L4 L5 L7 LDT LE LEP LFH
  LH1 LH2 LH3 LH4 LHE LHR LHT LIN LM LQ LS LX M0 M1 M10 M11 M12 M13 M14 M15 M20 M21 M7 MAN MBL MEA MS1 MS2 MS3
  MSG MTX N10 N2 N3 N4 N7 N9 NA NTE NX2 OTI P4 P5 PAL PAM PCT PER PID PKG PO1 PO3 PO4 PRF PRS Q2 Q5 Q7 QTY R2 R2A
  R4 RED REF SAC SCH SDP SE SHP SI SLN SN1 SPI SPO SR ST TA1 TAX TC2 TD1 TD3 TD4 TDS TED TSD TXI UIT V1 V4 V9 VC
  VID W09 W2 X2 X4 Y2 Y3 Y4 Y6 Y7 YNQ ZC1
  `.match(/\w+/g),
);
