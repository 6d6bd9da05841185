import type { MDXComponents } from 'mdx/types';
import { Fence } from '@/components/mdx/Fence';
import { Heading } from '@/components/mdx/Heading';
import { HookDiagram } from '@/components/mdx/HookDiagram';
import { Note } from '@/components/mdx/Note';
import { Recipe } from '@/components/mdx/Recipe';
import { Table } from '@/components/mdx/Table';
import { Link } from '@/components/site/Link';

const components: MDXComponents = {
  a: (props) => <Link href="" className="text-link" {...props} />,
  code: (props) => <code className="inline-code" {...props} />,
  h2: (props) => <Heading as="h2" {...props} />,
  h3: (props) => <Heading as="h3" {...props} />,
  h4: (props) => <Heading as="h4" {...props} />,
  pre: Fence,
  table: Table,
  HookDiagram,
  Note,
  Recipe,
};

/** Next calls this for every MDX file. components/mdx/pageComponents.tsx adds to it. */
export function useMDXComponents(): MDXComponents {
  return components;
}
