import { createContext } from 'svelte';

/** An applicant's id or email. It is held only in memory, so it reaches no URL and no history. */
export class ApplicantSearch {
  value = $state('');
}

export const [getApplicantSearch, setApplicantSearch] = createContext<ApplicantSearch>();
