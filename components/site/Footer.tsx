import type { ReactNode } from 'react';
import { SITE_NAME } from '@/lib/metadata';
import { withBasePath } from '@/lib/browser/site-url';

export function Footer(): ReactNode {
  return (
    <footer className="mt-20 flex flex-wrap justify-between gap-x-6 gap-y-2 border-t py-6 text-[0.8125rem] text-muted">
      <p>{SITE_NAME}’s text and code are under the MIT licence.</p>
      <p>
        <a href={withBasePath('/llms.txt')} className="text-link">
          llms.txt
        </a>
      </p>
    </footer>
  );
}
