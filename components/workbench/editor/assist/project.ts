import { Facet, type EditorState } from '@codemirror/state';
import type { Files } from '@/sandbox/project';

export interface Project {
  files: Files;
  /** The file that the editor shows. */
  path: string;
}

export const projectSource = Facet.define<() => Project, () => Project>({
  combine: ([first]) => first ?? (() => ({ files: {}, path: '' })),
});

/** The project with the editor's own text, which is ahead of React's copy while typing. */
export function readProject(state: EditorState): Project {
  const { files, path } = state.facet(projectSource)();
  return { files: { ...files, [path]: state.doc.toString() }, path };
}
