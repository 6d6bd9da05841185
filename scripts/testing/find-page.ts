import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../cli/main';

export interface PageTests {
  /** Such as `hooks/use-counter`. */
  page: string;
  /** Filters that select the page's unit tests in Vitest. */
  unit: string[];
  /** The page's Playwright file, if it has one. */
  spec: string | undefined;
}

/** Finds the tests of the page named `section/slug`, or just `slug` where that is unambiguous. */
export function findPage(root: string, name: string): PageTests {
  const wanted = name.replaceAll('\\', '/').replace(/^\/?(content\/)?|\/$/g, '');
  const list = (folder: string): string[] =>
    existsSync(path.join(root, folder))
      ? readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
          file.replaceAll('\\', '/'),
        )
      : [];

  const pages = list('content').flatMap((file) => /^(.+)\/page\.mdx$/.exec(file)?.[1] ?? []);
  const [page, ...others] = pages.filter((id) => id === wanted || id.endsWith(`/${wanted}`));
  if (!page) {
    const near = pages.filter((id) => id.includes(path.posix.basename(wanted))).slice(0, 5);
    const hint = near.length ? `Did you mean ${near.join(', ')}?` : 'Try hooks/use-counter.';
    throw new UserError(`There is no page "${name}". ${hint}`);
  }
  if (others.length) {
    throw new UserError(`"${name}" could be ${[page, ...others].join(' or ')}. Name the section.`);
  }

  const hook = /^hooks\/(.+)/.exec(page)?.[1]?.replaceAll('-', '').toLowerCase();
  const unit = ['hooks', 'test/hooks'].flatMap((folder) =>
    list(folder)
      .filter((file) => /\.test\.tsx?$/.test(file))
      .filter(
        (file) =>
          path.posix.basename(file).split('.')[0]?.replaceAll('-', '').toLowerCase() === hook,
      )
      .map((file) => `${folder}/${file}`),
  );
  const spec = `e2e/${page}.spec.ts`;
  return { page, unit, spec: existsSync(path.join(root, spec)) ? spec : undefined };
}
