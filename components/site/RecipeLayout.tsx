import type { ReactNode } from 'react';
import { Footer } from './Footer';

interface RecipeLayoutProps {
  title: string;
  intro: ReactNode;
  children: ReactNode;
}

/** The page around one recipe by itself. */
export function RecipeLayout({ title, intro, children }: RecipeLayoutProps): ReactNode {
  return (
    <div className="mx-auto max-w-7xl px-4 pt-6 sm:px-6">
      <main id="main" className="min-h-[70dvh]">
        <h1 className="font-display text-3xl font-semibold tracking-tight">{title}</h1>
        <p className="mt-2 mb-5 text-muted">{intro}</p>
        {children}
      </main>
      <Footer />
    </div>
  );
}
