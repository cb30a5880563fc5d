import type { Dice } from "./dice.ts";
import { type EnvelopeWriter, zeros } from "./envelope.ts";
import * as trade from "./trade.ts";

const { EXPORTER, SCAC } = trade;

/** The segments between ST and SE. */
type SetWriter = (document: number, dice: Dice) => string[];

export function interchange(set: string, group: string, most: number, writeSet: SetWriter): EnvelopeWriter {
  return {
    usualSize: [Math.ceil(most / 10), most],
    write(numbers, dice): string[] {
      const [control] = numbers;
      const sets = numbers.flatMap((document, index) => {
        const body = writeSet(document, dice);
        return [`ST*${set}*${zeros(index + 1, 4)}`, ...body, `SE*${body.length + 2}*${zeros(index + 1, 4)}`];
      });
      const parties = `02*${SCAC.padEnd(15)}*ZZ*${"LARKSPUR".padEnd(15)}`;
      return [
        `ISA*00*          *00*          *${parties}*261201*0830*U*00401*${zeros(control, 9)}*0*P*>`,
        `GS*${group}*${SCAC}*LARKSPUR*20261201*0830*${control}*X*004010`,
        ...sets,
        `GE*${numbers.length}*${control}`,
        `IEA*1*${zeros(control, 9)}`,
      ].map((segment) => `${segment}~`);
    },
  };
}

function containerStatus(document: number, dice: Dice): string[] {
  const box = trade.container(document);
  const [from, to, vessel] = [dice.pick(trade.HOME_PORTS), dice.pick(trade.FOREIGN_PORTS), dice.pick(trade.VESSELS)];
  const status = dice.pick(["I", "AE", "VD", "VA", "UV", "OA", "RD"]);
  const when = `${trade.dayInNovember(dice)}*${trade.timeOfDay(dice)}`;
  const equipment = `${box.slice(0, 4)}*${box.slice(4, 10)}*L*${dice.pick(trade.CONTAINER_TYPES)}`;
  return [
    `B4***${status}*${when}**${equipment}*${from.locode}*UN*${box.slice(10)}`,
    `N9*BM*${SCAC}${trade.bill(document)}`,
    `N9*BN*${trade.booking(document)}`,
    ...dice.maybe(0.4, `N9*PO*45${dice.between(10_000_000, 99_999_999)}`),
    ...dice.maybe(0.3, `N9*SN*${trade.seal(dice)}`),
    `Q2*${vessel.imo}********${trade.voyage(dice)}***L*${vessel.name}`,
    ...dice.maybe(0.5, `R4*5*UN*${from.locode}*${from.name}*US`, `DTM*140*${when}*LT`),
    `R4*L*UN*${from.locode}*${from.name}*US***${from.state}`,
    `DTM*370*${when}*LT`,
    `R4*D*UN*${to.locode}*${to.name}*${to.country}`,
    `DTM*371*${trade.dayInDecember(dice)}*${trade.timeOfDay(dice)}*LT`,
  ];
}

function freightInvoice(document: number, dice: Dice): string[] {
  const [from, to, vessel] = [dice.pick(trade.HOME_PORTS), dice.pick(trade.FOREIGN_PORTS), dice.pick(trade.VESSELS)];
  const [bill, sailed, type] = [
    SCAC + trade.bill(document),
    trade.dayInNovember(dice),
    dice.pick(trade.CONTAINER_TYPES),
  ];
  const [rate, surcharge, fee] = [dice.between(900, 3400), dice.between(20_000, 60_000), 7500];
  const total = { kilograms: 0, pieces: 0, cents: fee };
  const containers = dice.several(1, 4, (line) => {
    const box = trade.container(document, line);
    const [kilograms, pieces] = [dice.between(2000, 21_000), dice.between(1, 60)];
    total.kilograms += kilograms;
    total.pieces += pieces;
    total.cents += rate * 100 + surcharge;
    return [
      `LX*${line}`,
      `N7*${box.slice(0, 4)}*${box.slice(4, 10)}*${kilograms}*G*************K*${box.slice(10)}****${type}`,
      ...dice.maybe(0.8, `M7*${trade.seal(dice)}`),
      `L1*${line}*${rate}*PA*${rate * 100}****BAS***P*OCEAN FREIGHT`,
      `L1*${line}***${surcharge}****BSC***P*BUNKER SURCHARGE`,
      `L0*${line}***${kilograms}*G***${pieces}*PCS**K`,
      `L5*${line}*${dice.pick(trade.GOODS).name}`,
    ];
  });
  return [
    `B3*B*${bill}**PP**20261201*${total.cents}****${SCAC}*${sailed}*PP`,
    "B2A*00",
    `N9*BM*${bill}`,
    `N9*BN*${trade.booking(document)}`,
    ...dice.maybe(0.6, `N9*PO*45${dice.between(10_000_000, 99_999_999)}`),
    `V1**${vessel.name}*MH*${trade.voyage(dice)}*${SCAC}`,
    "C3*USD",
    `Y2*${containers.length}***${type}`,
    `N1*SH*${EXPORTER}*25*204417`,
    ...dice.maybe(0.7, "N3*2200 PRAIRIE WORKS ROAD", "N4*DAVENPORT*IA*52806*US"),
    `N1*CN*${trade.company(dice)}`,
    ...dice.maybe(0.7, `N3*${trade.street(dice)}`, `N4*${to.name}**${dice.between(1000, 9999)}*${to.country}`),
    `R4*L*UN*${from.locode}*${from.name}*US***${from.state}`,
    `DTM*161*${sailed}`,
    `R4*D*UN*${to.locode}*${to.name}*${to.country}`,
    `DTM*139*${trade.dayInDecember(dice)}`,
    ...containers.flat(),
    `L3*${total.kilograms}*G*********${total.pieces}*K`,
    `L1****${fee}****BLC***P*BILL OF LADING FEE`,
    `L11*${bill}*BM`,
  ];
}

function bookingConfirmation(document: number, dice: Dice): string[] {
  const [from, to, vessel] = [dice.pick(trade.HOME_PORTS), dice.pick(trade.FOREIGN_PORTS), dice.pick(trade.VESSELS)];
  const cargo = dice.several(1, 3, (line) => {
    const { name, tariff } = dice.pick(trade.GOODS);
    return [
      `LX*${line}`,
      `L0*${line}***${dice.between(300, 19_000)}*G***${dice.between(1, 60)}*${dice.pick(["CRT", "CTN"])}**K`,
      `L5*${line}*${name}*${tariff.slice(0, 6)}*A`,
    ];
  });
  return [
    `B1**LK${zeros(document, 8)}*${trade.dayInNovember(dice)}*A`,
    `G61*IC*EXPORT BOOKING DESK*TE*91255501${dice.between(10, 99)}`,
    ...dice.several(1, 2, () => `Y4*****${dice.between(1, 6)}*${dice.pick(trade.CONTAINER_TYPES)}`),
    `N9*BN*${trade.booking(document)}`,
    `N9*ZZ*${3_000_000 + document}`,
    ...dice.maybe(0.6, `N9*PO*45${dice.between(10_000_000, 99_999_999)}`),
    `N1*CA*TIDEWRACK LINE*93*${SCAC}`,
    `N1*SH*${EXPORTER}*94*LARK01`,
    ...dice.maybe(0.7, "N3*2200 PRAIRIE WORKS ROAD", "N4*DAVENPORT*IA*52806*US"),
    ...dice.maybe(0.5, `N1*CN*${trade.company(dice)}`, `N3*${trade.street(dice)}`),
    `R4*L*UN*${from.locode}*${from.name}*US***${from.state}`,
    `DTM*369*20261201*${trade.timeOfDay(dice)}`,
    `R4*D*UN*${to.locode}*${to.name}*${to.country}`,
    `DTM*371*${trade.dayInDecember(dice)}*${trade.timeOfDay(dice)}`,
    ...cargo.flat(),
    `V1**${vessel.name}*MH*${trade.voyage(dice)}*${SCAC}`,
    ...dice.maybe(0.5, "K1*MAIN*CS", `K1*MPOL*${from.locode}`, `K1*MPOD*${to.locode}`),
  ];
}

export const X12_315: EnvelopeWriter = interchange("315", "QO", 200, containerStatus);
export const X12_310: EnvelopeWriter = interchange("310", "IO", 40, freightInvoice);
export const X12_301: EnvelopeWriter = interchange("301", "RO", 40, bookingConfirmation);
