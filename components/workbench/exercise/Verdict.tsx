import { CircleCheck, Wrench } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { sessionFor, type RecipeSummary } from '@/components/workbench/recipe/sessions';
import { lintCheck } from '@/sandbox/session/lint-check';
import { testRunnerFor } from '@/sandbox/session/test-runner';
import { isTestFile } from '@/sandbox/project';
import { useSolved } from './useSolved';

interface VerdictProps {
  summary: RecipeSummary;
  lint: boolean;
}

/** Watches an exercise's test runs, and remembers a pass. */
export function Verdict({ summary, lint }: VerdictProps): ReactNode {
  const session = sessionFor(summary);
  const [solvedIds, addSolved] = useSolved();
  const [passedOtherTests, setPassedOtherTests] = useState(false);
  const solved = solvedIds.includes(session.id);

  useEffect(() => (lint ? testRunnerFor(session).addCheck(lintCheck) : undefined), [session, lint]);

  useEffect(
    () =>
      testRunnerFor(session).finishes.listen(({ passed, files }) => {
        const testsIntact = Object.entries(session.workspace.unchanged).every(
          ([path, text]) => !isTestFile(path) || files[path] === text,
        );
        setPassedOtherTests(passed && !testsIntact);
        if (passed && testsIntact) addSolved(session.id);
      }),
    [session, addSolved],
  );

  const Icon = solved ? CircleCheck : Wrench;
  return (
    <p aria-live="polite" data-solved={solved} className="flex items-start gap-2 px-3 py-2.5">
      <Icon
        aria-hidden
        size={16}
        className={`mt-0.5 flex-none ${solved ? 'text-success' : 'text-accent'}`}
      />
      <span>
        <strong>{solved ? 'Solved.' : 'Your turn.'}</strong>{' '}
        {solved
          ? 'You have made these tests pass. Reset brings the fault back, for another go.'
          : passedOtherTests
            ? 'The tests pass, but they have been edited. Undo those edits for the run to count.'
            : 'This code is broken on purpose. Repair it, then run the tests in the Tests tab.'}
      </span>
    </p>
  );
}
