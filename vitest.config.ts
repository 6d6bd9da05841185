import { defineConfig } from 'vitest/config';

const alias = { '@': import.meta.dirname };

export default defineConfig({
  test: {
    pool: 'threads',
    projects: [
      {
        resolve: { alias },
        test: {
          name: 'hooks',
          environment: 'jsdom',
          include: ['hooks/*.test.{ts,tsx}', 'test/hooks/**/*.test.{ts,tsx}'],
          setupFiles: ['test/setup.ts'],
        },
      },
      {
        resolve: { alias },
        test: {
          name: 'site',
          include: ['{components,lib,sandbox,scripts}/**/*.test.{ts,tsx}'],
        },
      },
    ],
  },
});
