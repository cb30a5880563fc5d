import { layoutsOf } from "../../../../fixed-width/structure.ts";
import { maskColumns, maskIdNear } from "../../shared/social-security.ts";
import { QP10, QT95, WP10, WP20, WT95 } from "./layouts.ts";
import { IN_BOND } from "./structure.ts";

const REQUEST_RECORDS = [...layoutsOf(IN_BOND), QT95];

/** A bonded carrier can be identified by Social Security number. What follows column 80 is another record, joined on. */
export function maskRequestRecord(sent: string): string {
  const record = maskColumns(sent, REQUEST_RECORDS.some((layout) => layout.matches(sent)) ? 81 : 1);
  return QP10.matches(record) ? QP10.secretFields.reduce(maskIdNear, record) : record;
}

export function maskEventRecord(sent: string): string {
  if (WP20.matches(sent)) return WP20.secretFields.reduce(maskIdNear, maskColumns(sent, 81));
  return maskColumns(sent, WP10.matches(sent) || WT95.matches(sent) ? 81 : 1);
}
