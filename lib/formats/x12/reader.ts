import type { Place } from "../../report/finding.ts";
import type { Output, Reader, ReadOptions } from "../format.ts";
import { Group } from "./envelope/group.ts";
import { Interchange } from "./envelope/interchange.ts";
import { describeRow } from "./rows.ts";
import { type CompiledSet, loadSet, setFinder } from "./set-loader.ts";
import type { Header } from "./syntax/header.ts";
import { mayHoldHeaderStart, withhold } from "./syntax/secrets.ts";
import { isSegmentId, placeOf, type Segment, textAt } from "./syntax/segment.ts";
import { type SegmentListener, SegmentSplitter } from "./syntax/splitter.ts";
import type { Outside } from "./syntax/starts.ts";
import { Transaction } from "./transaction.ts";
import type { Dictionary } from "./validation/compile.ts";
import { type Fault, FILE_FAULTS, GROUP_FAULTS, INTERCHANGE_FAULTS } from "./validation/faults.ts";

/** ISB and ISE are requests to the network that carries an interchange. ISX has told the splitter all it has to say. */
const HEADER_EXTENSIONS: readonly string[] = ["ISB", "ISE", "ISX"];

export function createReader(output: Output, options: ReadOptions): Reader {
  return new X12Reader(output, options);
}

/** Follows the nesting of interchanges, groups and sets. Any header or trailer ends what is still open inside it. */
class X12Reader implements Reader, SegmentListener {
  readonly #output: Output;
  readonly #options: ReadOptions;
  readonly #findSet: (setId: string) => CompiledSet;
  readonly #splitter = new SegmentSplitter(this);
  #interchange: Interchange | undefined;
  #group: Group | undefined;
  #transaction: Transaction | undefined;
  #hasStarted = false;
  #isWrapReported = false;
  /** The segment before was out of place too, so this one needs no finding of its own. */
  #isStraying = false;

  constructor(output: Output, options: ReadOptions) {
    this.#output = output;
    this.#options = options;
    this.#findSet = setFinder(options.guides);
  }

  write(text: string): Promise<void> {
    return this.#splitter.write(text);
  }

  async end(): Promise<void> {
    this.#cutOffInterchange(await this.#splitter.end());
    if (this.#splitter.wasQuoted)
      this.#report(
        FILE_FAULTS.quoted,
        "The lines were in quotes, as a spreadsheet saves them. They were read without.",
        {},
      );
  }

  outside(place: Place, kind: Outside): void {
    if (!this.#hasStarted && kind !== "data") {
      this.#report(FILE_FAULTS.title, "A title above the first segment was skipped.", place);
    } else if (kind === "network-lines") {
      this.#report(FILE_FAULTS.networkLine, "A header or trailer line outside the interchange was skipped.", place);
    } else {
      this.#report(FILE_FAULTS.outside, "This text is outside any interchange, and was not read.", place);
    }
  }

  header(header: Header): void {
    this.#cutOffInterchange(startOf(header.segment));
    this.#interchange = new Interchange(header, this.#output, this.#options);
    this.#hasStarted = true;
    this.#isStraying = false;
    this.#show(header.segment, undefined);
  }

  segment(sent: Segment, isTerminated: boolean): Promise<void> | void {
    const segment = !isTerminated && mayHoldHeaderStart(sent.values) ? masked(sent) : sent;
    const { id } = segment;
    const loading = id === "ST" ? loadSet(setIdOf(segment)) : id === "TA1" ? loadSet(id) : undefined;
    if (loading !== undefined) return loading.then(() => this.#take(segment, isTerminated));
    this.#take(segment, isTerminated);
  }

  #take(segment: Segment, isTerminated: boolean): void {
    this.#interchange ??= new Interchange(placeOf(segment), this.#output, this.#options);
    this.#hasStarted = true;
    const isPlaced = this.#route(segment, this.#interchange, isTerminated);
    if (!isPlaced && !this.#isStraying) this.#reportStray(segment);
    this.#isStraying = !isPlaced;
    // Nearly always, nobody is viewing the source and there is no wrapping to report.
    if (this.#output.row === undefined && segment.breaks === undefined) return;
    const { dictionary } = this.#transaction?.set ?? this.#findSet("TA1");
    this.#show(isPlaced ? segment : masked(segment), dictionary);
  }

  /** False if the segment has no place where it stands. */
  #route(segment: Segment, interchange: Interchange, isTerminated: boolean): boolean {
    switch (segment.id) {
      case "ST":
        this.#cutOffTransaction(segment);
        if (this.#group === undefined && interchange.isa !== undefined) this.#reportStray(segment);
        this.#transaction = this.#startTransaction(setIdOf(segment), segment, interchange);
        return true;
      case "SE":
        if (this.#transaction === undefined) return false;
        this.#transaction.close(segment);
        this.#transaction = undefined;
        return true;
      case "GS":
        this.#cutOffGroup(startOf(segment));
        this.#group = new Group(segment, interchange, this.#output);
        return true;
      case "GE":
        this.#cutOffTransaction(segment);
        if (this.#group === undefined) return false;
        this.#group.close(segment);
        this.#group = undefined;
        return true;
      case "IEA":
        this.#cutOffGroup(startOf(segment));
        interchange.close(segment, isTerminated);
        this.#interchange = undefined;
        return true;
      default:
        if (this.#transaction === undefined) return this.#group === undefined && this.#routeLoose(segment, interchange);
        this.#transaction.add(segment);
        return true;
    }
  }

  /** What may stand in an interchange outside its groups. */
  #routeLoose(segment: Segment, interchange: Interchange): boolean {
    if (segment.id !== "TA1") return HEADER_EXTENSIONS.includes(segment.id);
    interchange.countTa1();
    this.#startTransaction("TA1", segment, interchange).closeAlone();
    return true;
  }

  #startTransaction(type: string, first: Segment, interchange: Interchange): Transaction {
    return new Transaction(type, first, this.#findSet(type), {
      output: this.#output,
      interchange,
      group: this.#group,
    });
  }

  #cutOffTransaction(next: Place): void {
    this.#transaction?.cutOff(startOf(next));
    this.#transaction = undefined;
  }

  #cutOffGroup(place: Place): void {
    this.#cutOffTransaction(place);
    this.#group?.cutOff(place);
    this.#group = undefined;
  }

  #cutOffInterchange(place: Place): void {
    this.#cutOffGroup(place);
    this.#interchange?.cutOff(place);
    this.#interchange = undefined;
  }

  #reportStray(segment: Segment): void {
    const name = isSegmentId(segment.id) ? `This ${segment.id}` : "This text";
    if (this.#group !== undefined) {
      this.#group.report(
        GROUP_FAULTS.stray,
        `${name} is outside any transaction set: an ST should come before it.`,
        placeOf(segment),
      );
    } else {
      this.#interchange?.report(
        INTERCHANGE_FAULTS.stray,
        `${name} is outside any group: a GS should come before it.`,
        placeOf(segment),
      );
    }
  }

  #show(segment: Segment, dictionary: Dictionary | undefined): void {
    if (!this.#isWrapReported && segment.breaks !== undefined && segment.breaks.length > 0) {
      this.#isWrapReported = true;
      this.#report(
        FILE_FAULTS.wrapped,
        "Segments run over more than one line, starting with this one. They were joined up.",
        startOf(segment),
      );
    }
    this.#output.row?.(segment.line, segment.column, () => describeRow(segment, dictionary));
  }

  #report({ severity, code }: Fault, message: string, place: Place): void {
    this.#output.finding({ severity, code, message, ...place });
  }
}

/** A TA1 is a lone segment and never a set, so a set that takes its id must not pass for one. */
function setIdOf(st: Segment): string {
  const id = textAt(st, 1);
  return id === "TA1" ? "ST*TA1" : id;
}

function startOf({ line, column }: Place): Place {
  return { line, column };
}

/** A segment that is cut off or outside any set could be part of a damaged ISA, so only its id and shape are shown. */
function masked(segment: Segment): Segment {
  return segment.with(withhold(segment.values));
}
