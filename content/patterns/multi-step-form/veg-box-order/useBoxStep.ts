import { useFetch } from '@/hooks/useFetch';
import type { Form, Step } from './types';

export function useBoxStep({ values, check }: Form): Step & { fee: string } {
  const flags = useFetch<{ freeShipping: boolean }>('/api/flags');
  const fee = flags.data?.freeShipping ? 'free' : '€3';
  const how = values.delivery ? `delivered (${fee})` : 'to collect';

  return {
    needed: true,
    check: () => check(['size', 'delivery']),
    summary: `${values.size} box, ${how}`,
    fee,
  };
}
