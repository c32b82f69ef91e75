/** Who acted, with the role they had then. `person` answers for a service's acts. */
export interface Actor {
  id: string;
  role: string;
  person: string;
  apiKey?: string;
}
