import { activateHover, hoverTooltip, keymap } from '@codemirror/view';
import { askTypes } from '@/sandbox/assist/client';
import { attempt } from './attempt';
import { renderDocumentation } from './documentation';
import { readProject } from './project';

export const hover = [
  hoverTooltip(
    async (view, at) => {
      const { files, path } = readProject(view.state);
      const info = await attempt(view, 'types', () =>
        askTypes((api) => api.hover(files, path, at)),
      );
      if (!info) return null;
      return { pos: info.from, end: info.to, create: () => ({ dom: renderDocumentation(info) }) };
    },
    { hideOnChange: true },
  ),
  keymap.of([
    {
      key: 'F1',
      run(view) {
        activateHover(view, view.state.selection.main.head, 1, {
          until: ({ docChanged, selection }) => docChanged || selection !== undefined,
        });
        return true;
      },
    },
  ]),
];
