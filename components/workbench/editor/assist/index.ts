import { Facet, StateEffect, type Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import { loadCode } from '@/sandbox/download/load-code';
import { isScript } from '@/sandbox/project';
import { isMissing, notice, reportMissing } from './notice';
import { projectSource, type Project } from './project';

const attached = Facet.define<true, boolean>({ combine: (values) => values.length > 0 });

/** Once the reader has used one editor, the workers are running, and every editor gets help. */
let wanted = false;

const loader = ViewPlugin.define(
  (view) => {
    let state: 'idle' | 'loading' | 'over' = 'idle';

    function attach(): void {
      if (!wanted || state !== 'idle' || view.state.facet(attached)) return;
      if (isMissing(view, 'lint') || !isScript(view.state.facet(projectSource)().path)) return;
      state = 'loading';
      loadCode(import('./help')).then(
        ({ help }) => {
          if (state === 'over') return;
          state = 'idle';
          view.dispatch({ effects: StateEffect.appendConfig.of([help, attached.of(true)]) });
        },
        () => {
          if (state === 'over') return;
          state = 'idle';
          reportMissing(view, 'lint');
          reportMissing(view, 'types');
        },
      );
    }

    attach();
    return {
      // Sandpack replaces the whole configuration now and then, which drops what was appended.
      update: attach,
      want(): void {
        wanted = true;
        attach();
      },
      destroy(): void {
        state = 'over';
      },
    };
  },
  {
    eventObservers: {
      keydown({ ctrlKey, metaKey }) {
        // Selecting and copying the code needs no help.
        if (!ctrlKey && !metaKey) this.want();
      },
      input() {
        this.want();
      },
      mousemove(event) {
        // Browsers also send this when the page scrolls under a resting pointer.
        if (event.movementX !== 0 || event.movementY !== 0) this.want();
      },
    },
  },
);

/**
 * Lint, type errors, hover and completion, loaded when the reader first types or points in the
 * editor. Create it once for an editor: `getProject` is called whenever the files are needed.
 */
export function editorHelp(getProject: () => Project): Extension {
  return [
    projectSource.of(getProject),
    notice,
    loader,
    EditorView.editorAttributes.compute([attached], (state) => ({
      'data-help': state.facet(attached) ? 'on' : 'off',
    })),
  ];
}
