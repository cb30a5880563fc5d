import { expect, test } from "vitest";
import { sample, startStack } from "../support/harness.ts";

test("an email lists what is due soonest first, and what has no due date last", async () => {
  const rejectedOn = (day, reference) =>
    sample("catair/uc-rejected.txt")
      .replaceAll("121726", `12${day}26`)
      .replace("LK26118", reference)
      .replace("71235020", `7123${day}20`);
  const undated = sample("catair/qt-rejected.txt");
  const harness = await startStack();
  await harness.send(
    [undated, rejectedOn("08", "MIDDLE1"), rejectedOn("15", "LATEST1"), rejectedOn("01", "SOONEST")].join(""),
  );

  const [{ message }] = await harness.emails();
  const entries = message.match(/^\d of 4\. .*/gm);
  expect(entries).toEqual([/SOONEST/, /MIDDLE1/, /LATEST1/, /in-bond/i].map((words) => expect.stringMatching(words)));
  expect(message.match(/Due by/g)).toHaveLength(3);
});
