import type { MDXComponents } from 'mdx/types';
import type { Page } from '@/lib/catalogue';
import { HookApi } from './HookApi';
import { HookSource } from './HookSource';

/** The MDX components that depend on the page: a hook page's title is its hook's name. */
export function pageComponents(page: Page): MDXComponents {
  return {
    HookApi: ({ name = page.title }: { name?: string }) => <HookApi name={name} />,
    HookSource: ({ name = page.title }: { name?: string }) => <HookSource name={name} />,
  };
}
