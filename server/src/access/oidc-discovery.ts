import { z } from 'zod';
import type { Settings } from '../settings.ts';

export const PROVIDER_TIMEOUT_MS = 10_000;

export interface OidcClient {
  issuer: string;
  clientId: string;
  clientSecret: string;
}

export interface Discovered {
  discoveryUrl: string;
  /** How the client's secret goes to the token endpoint. */
  authentication: 'basic' | 'post';
}

const DOCUMENT = z.object({
  issuer: z.string(),
  token_endpoint_auth_methods_supported: z.array(z.string()).default(['client_secret_basic']),
});

export function oidcClientOf(settings: Settings): OidcClient | null {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: secret } = settings;
  return issuer && clientId && secret ? { issuer, clientId, clientSecret: secret } : null;
}

/** better-auth reads this document too, but waits without limit and accepts any issuer in it. */
export async function discover({ issuer }: OidcClient): Promise<Discovered> {
  const discoveryUrl = `${withoutSlash(issuer)}/.well-known/openid-configuration`;
  const signal = AbortSignal.timeout(PROVIDER_TIMEOUT_MS);
  const response = await fetch(discoveryUrl, { signal }).catch((error: Error) => {
    const { message } = error.cause instanceof Error ? error.cause : error;
    throw new Error(`${discoveryUrl} cannot be reached: ${message}`);
  });
  const document = DOCUMENT.safeParse(await response.json().catch(() => null)).data;
  if (!document) {
    throw new Error(`${discoveryUrl} answered ${response.status}, with no OIDC configuration`);
  }
  if (withoutSlash(document.issuer) !== withoutSlash(issuer)) {
    throw new Error(`OIDC_ISSUER is ${issuer}, but the provider calls itself ${document.issuer}`);
  }
  const takesBasic = document.token_endpoint_auth_methods_supported.includes('client_secret_basic');
  return { discoveryUrl, authentication: takesBasic ? 'basic' : 'post' };
}

function withoutSlash(url: string): string {
  return url.replace(/\/$/, '');
}
