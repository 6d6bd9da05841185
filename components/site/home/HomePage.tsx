import type { ReactNode } from 'react';
import { Recipe } from '../../mdx/Recipe';
import { Footer } from '../Footer';
import { Hero } from './Hero';
import { HookIndex } from './HookIndex';
import { WaysIn } from './WaysIn';

export function HomePage(): ReactNode {
  return (
    <div className="mx-auto max-w-6xl px-4 sm:px-6">
      <main id="main">
        <Hero />
        <Recipe id="city-finder" />
        <WaysIn />
        <HookIndex />
      </main>
      <Footer />
    </div>
  );
}
