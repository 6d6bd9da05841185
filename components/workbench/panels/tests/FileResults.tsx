import { Check, Circle, CircleDot, Minus, X, type LucideIcon } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { FileResult, TestResult, TestStatus } from '@/sandbox/testing/results';
import { FailureDetails } from './FailureDetails';
import { PlaceLink } from './PlaceLink';

const MARKS: Record<TestStatus, [icon: LucideIcon, colour: string]> = {
  waiting: [Circle, 'text-muted'],
  running: [CircleDot, 'text-accent'],
  passed: [Check, 'text-success'],
  failed: [X, 'text-danger'],
  skipped: [Minus, 'text-muted'],
};

interface TestRowProps {
  test: TestResult;
  path: string;
  showSuite: boolean;
}

const TestRow = memo(function TestRow({ test, path, showSuite }: TestRowProps): ReactNode {
  const { name, suite, line, status, failures, logs } = test;
  const [Icon, colour] = MARKS[status];
  return (
    <li data-test-status={status} className="flex gap-2">
      <Icon role="img" aria-label={status} size={15} className={`mt-1 flex-none ${colour}`} />
      <div className="min-w-0 flex-1">
        <div className="flex items-start justify-between gap-3">
          <p className="text-[13px]/6 wrap-anywhere">
            {showSuite && suite && <span className="text-muted">{suite} › </span>}
            {name}
          </p>
          {line && (
            <span className="flex flex-none">
              <PlaceLink path={path} line={line}>
                line {line}
              </PlaceLink>
            </span>
          )}
        </div>
        {failures.map((failure, index) => (
          <FailureDetails key={index} failure={failure} />
        ))}
        {logs.length > 0 && (
          <details className="text-xs/6 text-muted">
            <summary className="cursor-pointer">Console output</summary>
            <pre className="font-mono leading-5 wrap-anywhere whitespace-pre-wrap text-ink">
              {logs.join('\n')}
            </pre>
          </details>
        )}
      </div>
    </li>
  );
});

/** One file's tests. The failed ones come first, since the panel shows only a few rows. */
export function FileResults({ file }: { file: FileResult }): ReactNode {
  const { path, tests, errors } = file;
  const showSuite = new Set(tests.map(({ suite }) => suite)).size > 1;
  const rank = ({ status }: TestResult): number => (status === 'failed' ? 0 : 1);
  const rows = [...tests.entries()].sort(([, a], [, b]) => rank(a) - rank(b));
  return (
    <div>
      <PlaceLink path={path} />
      {errors.map((failure, index) => (
        <FailureDetails key={index} failure={failure} />
      ))}
      <ul>
        {rows.map(([index, test]) => (
          <TestRow key={index} test={test} path={path} showSuite={showSuite} />
        ))}
      </ul>
    </div>
  );
}
