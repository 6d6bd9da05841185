import type { Files } from '../project';

/** A stretch of a file, in UTF-16 offsets. */
export interface Span {
  from: number;
  to: number;
}

export interface TextChange extends Span {
  insert: string;
}

export interface Finding extends Span {
  path: string;
  line: number;
  severity: 'error' | 'warning';
  message: string;
  /** An ESLint rule's id, `syntax`, or a TypeScript code such as `ts(2322)`. */
  rule: string;
  fixes: { title: string; changes: TextChange[] }[];
}

export interface LintOptions {
  /** Reports problems that an `eslint-disable` comment would hide. */
  ignoreDisableComments?: boolean;
}

export interface LintApi {
  lintFiles(files: Files, options?: LintOptions): Finding[];
}

export interface Documentation {
  signature: string;
  text: string;
  tags: { name: string; text: string }[];
}

export interface Suggestion {
  name: string;
  /** Lower sorts first. */
  rank: number;
  /** The module that accepting the suggestion imports from. */
  source?: string;
  /** Set where the name can't be typed as it is, as in `row['first name']`. */
  change?: TextChange;
}

export interface SuggestionDetails extends Documentation {
  imports: TextChange[];
}

export interface TypesApi {
  check(files: Files, path: string): Finding[];
  hover(files: Files, path: string, at: number): (Documentation & Span) | null;
  complete(
    files: Files,
    path: string,
    at: number,
  ): { from: number; suggestions: Suggestion[] } | null;
  describe(
    files: Files,
    path: string,
    at: number,
    suggestion: Pick<Suggestion, 'name' | 'source'>,
  ): SuggestionDetails | null;
}
