import { date, type Field, field, Unreadable } from "../../../../fixed-width/fields.ts";

const DAY = date(1, 6, "day", "MMDDYY");
const FAULT = new Unreadable("field.bad-date", "a real date and time as MMDDYYHHMMSS, then AM or PM");

/** A date and a time on the twelve-hour clock, in which 12 AM is midnight. An older edition wrote midnight as 00. */
export function timestamp<const Key extends string>(start: number, key: Key): Field<Key, string> {
  return field<Key, string>(start, start + 13, key, {
    type: "date and time MMDDYYHHMMSS, AM or PM",
    read(text): string | Unreadable {
      const [, written = "", hour, minute, second, half] =
        /^(\d{6})(0\d|1[0-2])([0-5]\d)([0-5]\d)([AP])M$/.exec(text) ?? [];
      const day = DAY.read(written, false);
      if (typeof day !== "string") return FAULT;
      const hours = (Number(hour) % 12) + (half === "P" ? 12 : 0);
      return `${day}T${String(hours).padStart(2, "0")}:${minute}:${second}`;
    },
  });
}
