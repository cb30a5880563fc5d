import { generateKeyPairSync } from "node:crypto";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";
import { listen } from "./gateway.ts";

export const CLIENT_SECRET = "made-up-client-secret";

/** The provider's own pages link to an outside font. */
const page = (body) => `<!doctype html><html lang="en"><title>Issuer</title><link rel="icon" href="data:,">${body}`;
const LOGIN = page(`<form method="post"><label>Email <input name="email"></label><button>Continue</button></form>`);

/**
 * An OpenID Connect provider that takes anyone's word for their address. `claims` overrides what it says of them, and
 * `isTokenThin` leaves the address out of the ID token. The client `public` has no secret, and `company` has one.
 */
export async function startIssuer(site, { isTokenThin = false } = {}) {
  const issuer = { url: "", claims: {}, logins: 0 };
  issuer.url = await listen(async (request, response) => {
    if (!request.url.startsWith("/interaction/")) return handle(request, response);
    if (request.method === "GET") return response.setHeader("content-type", "text/html").end(LOGIN);
    issuer.logins++;
    const accountId = new URLSearchParams(await text(request)).get("email");
    await provider.interactionFinished(request, response, { login: { accountId } });
  });
  const client = { redirect_uris: [`${site}/auth/callback`], post_logout_redirect_uris: [`${site}/auth/signed-out`] };
  const provider = new Provider(issuer.url, {
    clients: [
      { ...client, client_id: "public", token_endpoint_auth_method: "none" },
      {
        ...client,
        client_id: "company",
        client_secret: CLIENT_SECRET,
        token_endpoint_auth_method: "client_secret_post",
      },
    ],
    jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
    cookies: { keys: ["made-up-cookie-key"] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    pkce: { required: () => true },
    claims: { email: ["email", "email_verified", "xms_edov"] },
    conformIdTokenClaims: isTokenThin,
    findAccount: (_, accountId) => ({
      accountId,
      claims: () => ({ sub: accountId, email: accountId, email_verified: true, ...issuer.claims }),
    }),
    // Nobody is asked for consent.
    async loadExistingGrant({ oidc }) {
      const granted = oidc.session.grantIdFor(oidc.client.clientId);
      if (granted) return provider.Grant.find(granted);
      const grant = new provider.Grant({ clientId: oidc.client.clientId, accountId: oidc.session.accountId });
      grant.addOIDCScope("openid email");
      await grant.save();
      return grant;
    },
    features: {
      devInteractions: { enabled: false },
      rpInitiatedLogout: {
        logoutSource(context, form) {
          context.body = page(`${form}<button form="op.logoutForm" name="logout" value="yes">Leave</button>`);
        },
      },
    },
    renderError(context, { error }) {
      context.body = page(error);
    },
  });
  const handle = provider.callback();
  return issuer;
}
