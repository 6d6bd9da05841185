import type { UseFormResult } from '@/hooks/useForm';

export interface Answers {
  name: string;
  email: string;
  size: string;
  delivery: boolean;
  address: string;
}

export type Form = UseFormResult<Answers>;

export interface Step {
  /** Whether this customer needs the step at all. */
  needed: boolean;
  /** Checks this step's fields, and no others. */
  check: () => Promise<boolean>;
  /** What the review says about it. */
  summary: string;
}
