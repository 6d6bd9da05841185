import type { Documentation } from '@/sandbox/assist/api';

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

/** Shows the code spans and fences of a doc comment. Everything else stays plain text. */
function renderText(text: string): (Node | string)[] {
  return text.split(/```\w*\n?/).flatMap((block, index) => {
    if (index % 2 === 1) return [element('pre', block.trimEnd())];
    return block.split('`').map((part, at) => (at % 2 === 1 ? element('code', part) : part));
  });
}

export function renderDocumentation({ signature, text, tags }: Documentation): HTMLElement {
  const dom = element('div', element('pre', signature));
  dom.className = 'cm-help-docs';
  if (text) dom.append(element('div', ...renderText(text)));
  for (const tag of tags) {
    const isBareCode = tag.name === 'example' && !tag.text.includes('```');
    const body = isBareCode ? [element('pre', tag.text)] : renderText(tag.text);
    dom.append(element('div', element('i', `@${tag.name} `), ...body));
  }
  return dom;
}
