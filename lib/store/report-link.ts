import { GetObjectCommand } from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import type { RunKey } from "./keys.ts";
import { reportKey } from "./objects.ts";
import type { Stack } from "./stack.ts";

/** A browser follows the link at once, and S3 finishes a download that began in time. */
const LINK_SECONDS = 60;

/** A link to a report that needs no sign-in. Reports are masked. Nothing else is ever signed, least of all an original. */
export function signedReportLink({ s3, resources }: Stack, runKey: RunKey, disposition: string): Promise<string> {
  const command = new GetObjectCommand({
    Bucket: resources.resultsBucket,
    Key: reportKey(runKey),
    ResponseContentDisposition: disposition,
    ResponseCacheControl: "no-store",
  });
  return getSignedUrl(s3, command, { expiresIn: LINK_SECONDS });
}
