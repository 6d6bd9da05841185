import { wholeName } from './names';

/** Picks the browser tests that match all of its fields. */
export interface Pick {
  /** From the project's root. */
  spec?: string;
  /** The line on which the test starts. */
  line?: number;
  /** A name in the title of the test or of a group around it, or one of its tags. */
  title?: string;
  /** One of the projects in playwright.config.ts. */
  project?: string;
}

export interface BrowserTest {
  spec: string;
  line: number;
  titles: string[];
  project: string;
}

export function isPicked(test: BrowserTest, picks: Pick[]): boolean {
  return picks.some(
    ({ spec = test.spec, line = test.line, project = test.project, title }) =>
      spec === test.spec &&
      line === test.line &&
      project === test.project &&
      (!title || test.titles.some((text) => wholeName(title).test(text))),
  );
}
