import { expect, test } from "vitest";
import { sample, startStack } from "../support/harness.ts";

const catair = (name: string) => sample(`catair/${name}.txt`);

/** The sample's final statement of the 15th, with its second entry deleted. */
const withDeletion = catair("pf-settled").replace(/^Y.*/m, "Q73927349014K42  71236135ABI\nY  3901K42PF00013");
/** Another statement, printed a day later and with the same entries, whose final is sent on the same day as that one. */
const next = catair("pf-settled").replaceAll("3927349014", "3927350002").replaceAll("121526", "121626");

test("a summary's and a statement's items close, though the good news arrives first", async () => {
  const harness = await startStack();
  const open = async () => (await harness.items({})).map(({ subject, topic }) => `${subject} ${topic}`).sort();
  await harness.send(catair("uc-rejected"));
  await harness.send(withDeletion);
  await harness.send(catair("pf-preliminary"));
  expect(await open()).toEqual(["entry:K4271235020 summary:rejected", "entry:K4271236135 summary:unpaid"]);
  expect(await harness.items({ kind: "rejection" })).toHaveLength(1);

  await harness.send(catair("ax-correction-accepted"));
  await harness.send(next);
  await harness.send(withDeletion.replace("A3901K42      121726", "A3901K42      121826"));
  expect(await open()).toEqual([]);
  expect(await harness.states("3927349014")).toMatchObject([{ kind: "statement", state: "paid" }]);
});
