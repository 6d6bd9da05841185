import type { Plan } from '../checks';
import { describeSelection } from './describe';
import { findChanges, listProject } from './git';
import { planFor } from './plan';
import { readProject } from './project';
import { select } from './select';

/** The plan of `npm test -- --changed`. It prints what it found, and what it chose. */
export function planForChanges(root: string): Plan {
  const changes = findChanges(root);
  const project = readProject(root, listProject(root));
  const selection = select(changes, project);
  console.log(describeSelection(changes, selection));
  return planFor(selection, changes.files, project);
}
