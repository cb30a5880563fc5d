/** Stands for our own site, whatever it is called. */
const SITE = "https://console.invalid";
/** The address waits in a cookie while its visitor signs in. */
const LONGEST = 1000;

/** Where to send a visitor back to: the address given if it is a page of this console, and otherwise the first page. */
export function ownAddress(given: string | null | undefined): string {
  const url = given?.startsWith("/") ? URL.parse(given, SITE) : null;
  if (url?.origin !== SITE) return "/";
  const address = url.pathname + url.search + url.hash;
  // `/.//elsewhere` is on our site until its dot is dropped, and then a browser reads `elsewhere` as a host.
  return /^\/(\/|auth\/)/.test(address) || address.length > LONGEST ? "/" : address;
}
