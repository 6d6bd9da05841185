import type { ReactNode } from 'react';
import { groupsOf } from '@/lib/navigation';
import { Link } from '../Link';

/** Every library hook by name, like the index of a book. */
export function HookIndex(): ReactNode {
  const groups = groupsOf('hooks');
  const count = groups.flatMap(({ pages }) => pages).length;

  return (
    <section className="mt-16">
      <h2 className="font-display text-3xl font-semibold tracking-tight">Came for one hook?</h2>
      <p className="mt-3 max-w-2xl leading-relaxed text-muted">
        Here are all {count}. They depend on nothing but React and one another, as the{' '}
        <Link href="/map/" className="text-link">
          composition map
        </Link>{' '}
        shows. Copy one, add it with the shadcn CLI, or{' '}
        <Link href="/guides/getting-started/#take-a-hook-home" className="text-link">
          install the package
        </Link>
        .
      </p>
      <div className="mt-6 border-t">
        {groups.map(({ title = 'Hooks', pages }) => (
          <div
            key={title}
            className="grid items-baseline gap-x-6 gap-y-2 border-b py-4 sm:grid-cols-[11rem_1fr]"
          >
            <h3 className="font-display text-lg font-semibold">{title}</h3>
            <ul className="flex flex-wrap gap-x-6 gap-y-1 font-mono text-sm">
              {pages.map((page) => (
                <li key={page.slug}>
                  <Link href={page.path} className="block py-0.5 text-accent hover:underline">
                    {page.title}
                  </Link>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
    </section>
  );
}
