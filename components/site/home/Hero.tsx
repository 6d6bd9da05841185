import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from '../Link';

const BUTTON = 'flex h-11 items-center gap-2 rounded-full px-5 text-[0.9375rem] font-medium';

export function Hero(): ReactNode {
  return (
    <header className="grid items-end gap-x-12 gap-y-3 py-6 sm:py-10 lg:grid-cols-[1fr_26rem]">
      <h1 className="font-display text-[1.875rem] leading-[1.08] font-semibold tracking-tight sm:text-[3.375rem]">
        Learn React hooks
        <br />
        <span className="text-accent">by changing them.</span>
      </h1>
      <div>
        <p className="leading-relaxed text-muted">
          Every example runs, and you can edit it down to the hook’s own source. When a hook fits,
          take it home.
        </p>
        <div className="mt-4 flex flex-wrap gap-2.5">
          <Link
            href="/guides/getting-started/"
            className={`${BUTTON} bg-accent text-on-accent hover:opacity-90`}
          >
            Start learning <ArrowRight size={16} />
          </Link>
          <Link href="/hooks/" className={`${BUTTON} border bg-surface hover:border-accent`}>
            Find a hook
          </Link>
        </div>
      </div>
    </header>
  );
}
