// Records today's recipes and hooks in snapshots/, so that links and drafts made with them go on
// opening after they change. With --check, it only fails if there is something to record.
import { mkdirSync, writeFileSync } from 'node:fs';
import { UserError } from '@/cli/main';
import { getRecipes } from '@/lib/catalogue';
import { lookOf } from '@/lib/catalogue/schema';
import {
  getSnapshots,
  getSnapshotStates,
  getSources,
  SNAPSHOTS,
  type SnapshotFile,
} from '@/lib/snapshots';
import { findDamaged, nextSnapshot } from '@/lib/snapshots/record';
import { recipeKey } from '@/sandbox/share/snapshots';
import { contentMain } from './support/content-main';

contentMain(() => {
  const snapshots = getSnapshots();
  const states = getSnapshotStates();
  const damaged = findDamaged(states);
  if (damaged) {
    throw new UserError(
      `Snapshot ${damaged} in ${SNAPSHOTS}/ has been changed. Restore it: links need it.`,
    );
  }

  const next = nextSnapshot(getSources(), states);
  if (!next) return console.log('Every recipe and hook is recorded already.');
  const keys = Object.keys(next.files);
  if (process.argv.includes('--check')) {
    const more = keys.length > 3 ? ` and ${keys.length - 3} more` : '';
    throw new UserError(
      `These have changed since the last snapshot: ${keys.slice(0, 3).join(', ')}${more}.\n` +
        'Run "npm run snapshot" and commit the new file, so that links made with them keep working.',
    );
  }

  const changed = getRecipes().filter(({ id }) =>
    keys.some((key) => key.startsWith(recipeKey(id, '/'))),
  );
  const looks = Object.fromEntries(changed.map((recipe) => [recipe.id, lookOf(recipe)]));
  // The number keeps them in order. The id keeps apart two that branches made at the same time.
  const file = `${SNAPSHOTS}/${String(snapshots.length + 1).padStart(4, '0')}-${next.id}.json`;
  mkdirSync(SNAPSHOTS, { recursive: true });
  writeFileSync(file, `${JSON.stringify({ ...next, looks } satisfies SnapshotFile, null, 2)}\n`);
  console.log(`Wrote ${file}. Commit it with your change.`);
});
