/** IBM code page 037, sixteen bytes a row. Every character is within Latin-1. */
const CP037 = [
  "\x00\x01\x02\x03\x9c\x09\x86\x7f\x97\x8d\x8e\x0b\x0c\x0d\x0e\x0f",
  "\x10\x11\x12\x13\x9d\x85\x08\x87\x18\x19\x92\x8f\x1c\x1d\x1e\x1f",
  "\x80\x81\x82\x83\x84\x0a\x17\x1b\x88\x89\x8a\x8b\x8c\x05\x06\x07",
  "\x90\x91\x16\x93\x94\x95\x96\x04\x98\x99\x9a\x9b\x14\x15\x9e\x1a",
  " \xa0âäàáãåçñ¢.<(+|",
  "&éêëèíîïìß!$*);¬",
  "-/ÂÄÀÁÃÅÇÑ¦,%_>?",
  "øÉÊËÈÍÎÏÌ`:#@'=\"",
  "Øabcdefghi«»ðýþ±",
  "°jklmnopqrªºæ¸Æ¤",
  "µ~stuvwxyz¡¿ÐÝÞ®",
  "^£¥·©§¶¼½¾[]¯¨´×",
  "{ABCDEFGHI\xadôöòóõ",
  "}JKLMNOPQR¹ûüùúÿ",
  "\\÷STUVWXYZ²ÔÖÒÓÕ",
  "0123456789³ÛÜÙÚ\x9f",
].join("");

const LATIN_1_BY_EBCDIC = Buffer.from(CP037, "latin1");
// A transfer may add ASCII's line feed and Ctrl-Z after converting. As EBCDIC, neither byte occurs in text.
LATIN_1_BY_EBCDIC[0x0a] = 0x0a;
LATIN_1_BY_EBCDIC[0x1a] = 0x1a;

/** Bytes 0x80 to 0x9F, where Windows-1252 departs from Latin-1. Node 20's TextDecoder does not know that it does. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeEbcdic(bytes: Uint8Array): string {
  const latin1 = Buffer.allocUnsafe(bytes.length);
  for (let at = 0; at < bytes.length; at++) latin1[at] = LATIN_1_BY_EBCDIC[bytes[at] as number] as number;
  return latin1.toString("latin1");
}

export function windows1252Character(byte: number): string {
  return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
}

/** A character that the code page lacks can only have come as UTF-8, and goes back that way. */
export function encodeWindows1252(text: string): Buffer {
  const bytes = text.replace(/[\u0100-\u{10ffff}]/gu, (character) => {
    const index = WINDOWS_1252.indexOf(character);
    return index < 0 ? Buffer.from(character).toString("latin1") : String.fromCharCode(0x80 + index);
  });
  return Buffer.from(bytes, "latin1");
}
