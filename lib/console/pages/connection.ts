/** What a partner needs in order to send files, filled in from the configuration and the stack. It holds no secret. */
import { hash } from "node:crypto";
import type { Partner } from "../../config/schema.ts";
import { printable } from "../../report/text.ts";
import type { Resources } from "../../store/resources.ts";
import { html, preformatted } from "../views/html.ts";
import { heading, type Page } from "../views/layout.ts";
import { link } from "../views/links.ts";
import { banner, facts, panel } from "../views/parts.ts";
import { describeExpectation, formatTitle } from "../views/words.ts";
import type { Visit } from "../visit.ts";
import { namedPartner } from "./partners.ts";

interface Section {
  title: string;
  entries: (readonly [label: string, value: string])[];
  commands?: string[];
}

/** As `ssh-keygen -l` prints it. */
function fingerprintOf(key: string): string {
  return `SHA256:${hash("sha256", Buffer.from(key.split(" ")[1] ?? "", "base64"), "base64").replace(/=+$/, "")}`;
}

function waysIn({ id, sshKeys, s3Principal }: Partner, resources: Resources): Section[] {
  const { sftpHost, partnerRolePrefix, inboundBucket, outboundBucket } = resources;
  const sftp: Section = {
    title: "By SFTP",
    entries: [
      ["Host", `${sftpHost}, port 22. Ask us for its key's fingerprint before you first connect.`],
      ["User", id],
      [
        "Your keys",
        sshKeys.length > 0
          ? sshKeys.map(fingerprintOf).join(", ")
          : "We have none yet. Send us the public half of one. There are no passwords.",
      ],
      ["Put files in", "/inbound. Upload under a name that ends in .filepart, then rename."],
      ["Fetch answers from", "/outbound"],
    ],
    commands: [`sftp -i YOUR-KEY ${id}@${sftpHost}`],
  };
  const s3: Section = {
    title: "By S3",
    entries: [
      ["Your principal", `${s3Principal}. Allow it sts:AssumeRole on the role below.`],
      ["Role to assume", `${partnerRolePrefix}${id}`],
      ["Put files in", `s3://${inboundBucket}/${id}/`],
      ["Fetch answers from", `s3://${outboundBucket}/${id}/`],
    ],
    commands: [
      `aws s3 cp YOUR-FILE s3://${inboundBucket}/${id}/ --profile YOUR-PROFILE`,
      `aws s3 sync s3://${outboundBucket}/${id}/ answers/ --profile YOUR-PROFILE`,
    ],
  };
  return [...(sftpHost ? [sftp] : []), ...(partnerRolePrefix && s3Principal ? [s3] : [])];
}

function agreement({ id, formats, senderIds, guides, expect, acknowledgements }: Partner): Section[] {
  const { functional, interchange, receipts } = acknowledgements;
  const guideNames = guides.map((guide) =>
    typeof guide === "string" ? guide : String(guide.name ?? "one of our own"),
  );
  const sent = [
    ["Your partner id", id],
    [
      "Formats",
      formats?.map(formatTitle).join(", ") ?? "Any that we read. We tell the format from the content, not the name.",
    ],
    senderIds && ["Your sender ids", senderIds.join(", ")],
    guideNames.length > 0 && ["X12 guides", guideNames.join(", ")],
    ...expect.map((expectation) => ["We expect", describeExpectation(expectation)]),
    ["Size", "At most 256 MiB, also once a gzip or zip is unpacked."],
    ["Corrections", "We read a file as soon as it is closed, so removing it takes nothing back. Send a new one."],
  ];
  const isX12 = formats?.includes("x12") ?? true;
  const answers = [
    ["Names", "An answer's name is your file's name, a unique id and one of the endings below."],
    isX12 &&
      functional !== "none" && [
        `.${functional}`,
        "For each X12 group. Correct any rejected sets, and send them under new control numbers.",
      ],
    isX12 && [
      ".ta1",
      `For ${interchange === "always" ? "every X12 interchange" : "an X12 interchange that asks for one, or is at fault"}.`,
    ],
    receipts && [
      ".receipt.txt",
      "For any file that is not X12, or that we could not read: its status, each fault and the next step.",
    ],
    [
      "No answer?",
      "After 30 minutes, check that the file is there under its final name. Then tell us its name and when you sent it.",
    ],
  ];
  const entriesOf = (list: (string[] | false | undefined)[]): Section["entries"] =>
    list.flatMap((entry) => (entry ? [entry as [string, string]] : []));
  return [
    { title: "What you send", entries: entriesOf(sent) },
    { title: "What comes back", entries: entriesOf(answers) },
  ];
}

function sheetOf(visit: Visit): { partner: Partner; title: string; sections: Section[]; hasWayIn: boolean } {
  const partner = namedPartner(visit);
  const ways = waysIn(partner, visit.stack.resources);
  const title = `Sending us files: ${partner.name ?? partner.id}`;
  return { partner, title, sections: [...ways, ...agreement(partner)], hasWayIn: ways.length > 0 };
}

export function connectionPage(visit: Visit): Page {
  const { partner, title, sections, hasWayIn } = sheetOf(visit);
  const { id, name = id } = partner;
  const cure = visit.stack.resources.partnerRolePrefix
    ? html`Give this partner an <code>s3Principal</code>, or turn on <code>sftp</code>, and deploy again.`
    : html`Deploy the stack, and open this page there to have the host or the buckets filled in.`;
  const panels = sections.map(({ title, entries, commands }) =>
    panel(title, [facts(entries), commands && preformatted(commands.join("\n"))]),
  );
  const content = html`<div class="narrow sheet">
    <p class="crumb">${link(`/partners/${id}`, `← ${name}`)}</p>
    ${heading(title, undefined, html`<a class="button" href="/partners/${id}/connection.txt">Download as text</a>`)}
    ${!hasWayIn && banner("warning", html`<p>The sheet has no address to send files to yet. ${cure}</p>`)}
    ${panels}
  </div>`;
  return { title, section: "Partners", content };
}

export function downloadConnectionSheet(visit: Visit): Response {
  const { partner, title, sections } = sheetOf(visit);
  const lines = sections.flatMap(({ title, entries, commands = [] }) => [
    "",
    title,
    ...entries.map(([label, value]) => `  ${label.padEnd(20)}${value}`),
    ...commands.map((command) => `  $ ${command}`),
  ]);
  const headers = {
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Disposition": `attachment; filename="${partner.id}-connection.txt"`,
  };
  return new Response(`${[title, ...lines].map(printable).join("\n")}\n`, { headers });
}
