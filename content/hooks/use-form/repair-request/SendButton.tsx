import type { ReactNode } from 'react';
import { useFormStatus } from 'react-dom';

export function SendButton(): ReactNode {
  const { pending } = useFormStatus();
  return <button type="submit">{pending ? 'Sending…' : 'Send'}</button>;
}
