import { visit } from 'unist-util-visit';

/**
 * Passes what follows a code fence's language to the `code` element, as its `data-meta` prop.
 *
 * @returns {(tree: import('mdast').Root) => void}
 */
export default function remarkCodeMeta() {
  return (tree) => {
    visit(tree, 'code', (node) => {
      Object.assign((node.data ??= {}), { hProperties: { 'data-meta': node.meta ?? '' } });
    });
  };
}
