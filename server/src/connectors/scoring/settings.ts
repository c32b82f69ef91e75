import { z } from 'zod';

function count(most: number, byDefault: number) {
  const rule = `must be a whole number from 1 to ${most}`;
  return z.coerce.number(rule).int(rule).min(1, rule).max(most, rule).default(byDefault);
}

function seconds(most: number, byDefault: number) {
  const rule = `must be a number of seconds above 0 and at most ${most}`;
  return z.coerce.number(rule).positive(rule).max(most, rule).default(byDefault);
}

function isAddress(text: string): boolean {
  const url = URL.parse(text);
  return !!url && /^https?:$/.test(url.protocol) && !url.username && !url.password;
}

/** Each follows `SCORING_NAME_` in a variable's name. */
const SERVICE = z.object({
  URL: z
    .string('must be set, as another setting of this service is')
    .refine(isAddress, 'must look like https://bureau.example.com/score, with no password'),
  SECRET: z
    .string()
    .regex(/^[!-~]+( [!-~]+)*$/, 'must be all ASCII, on one line')
    .optional(),
  SECRET_HEADER: z
    .string()
    .regex(/^[A-Za-z][\w-]*$/, "must be a header's name, like x-api-key")
    .optional(),
  REGION: z
    .string()
    .regex(/^[A-Za-z0-9]+(-[A-Za-z0-9]+)*$/, 'must be a name like eu or us-east-1')
    .optional(),
  TIMEOUT_SECONDS: seconds(60, 10),
  ATTEMPTS: count(10, 3),
  CONCURRENCY: count(1_000, 32),
  COOLDOWN_SECONDS: seconds(3_600, 30),
});

export type ServiceSettings = z.infer<typeof SERVICE>;

// Other endings are left alone: Kubernetes sets SCORING_PORT and more for a service of that name.
const VARIABLE = new RegExp(
  `^SCORING_([A-Z][A-Z0-9]*(?:_[A-Z0-9]+)*)_(${Object.keys(SERVICE.shape).join('|')})$`,
);

export function variableOf(service: string, setting: PropertyKey | undefined): string {
  return `SCORING_${service.toUpperCase()}_${String(setting)}`;
}

/** The services by the names that policies call them. */
export function readScoringSettings(environment: NodeJS.ProcessEnv): {
  services: Map<string, ServiceSettings>;
  faults: string[];
} {
  const given = new Map<string, NodeJS.ProcessEnv>();
  for (const [variable, value] of Object.entries(environment)) {
    const [, name, setting] = VARIABLE.exec(variable) ?? [];
    if (name && setting) given.set(name, { ...given.get(name), [setting]: value });
  }
  const services = new Map<string, ServiceSettings>();
  const faults: string[] = [];
  for (const [name, values] of given) {
    const { data, error } = SERVICE.safeParse(values);
    if (data) services.set(name.toLowerCase(), data);
    for (const { path, message } of error?.issues ?? []) {
      faults.push(`${variableOf(name, path[0])} ${message}`);
    }
  }
  return { services, faults };
}
