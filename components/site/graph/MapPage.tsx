import type { ReactNode } from 'react';
import { getHooks, getPages } from '@/lib/catalogue';
import { layOutMap, libraryGraph, neighbours } from '@/lib/graph';
import { formatSize, gzipSize } from '@/lib/hook-size';
import { MAP_DETAILS } from '@/lib/standalone-pages';
import { Heading } from '../../mdx/Heading';
import { Footer } from '../Footer';
import { PageHeader } from '../PageHeader';
import { HookLinks } from './HookLinks';
import { MapDiagram } from './MapDiagram';

export async function MapPage(): Promise<ReactNode> {
  const graph = libraryGraph();
  const sizes = await Promise.all(getHooks().map(gzipSize));
  const pages = getPages().filter(({ section }) => section === 'hooks');

  return (
    <div className="mx-auto max-w-7xl px-4 pt-9 sm:px-6">
      <main id="main">
        <PageHeader
          {...MAP_DETAILS}
          eyebrow="Hook library"
          actions={
            <a href="#list" className="quiet-button max-md:hidden">
              Skip to the list
            </a>
          }
        />
        <div className="prose">
          <MapDiagram
            drawing={layOutMap(graph)}
            descriptions={Object.fromEntries(pages.map((page) => [page.title, page.description]))}
          />
          <Heading as="h2" id="list">
            As a list
          </Heading>
          <p>
            A size is the hook with everything that it is built from, minified and gzipped, without
            React.
          </p>
          <ul className="wide border-t text-sm leading-relaxed">
            {graph.nodes.map((node, index) => {
              const { builtFrom, usedBy } = neighbours(graph, node.id);
              return (
                <li
                  key={node.id}
                  className="grid gap-x-6 gap-y-1 border-b py-3 md:grid-cols-[16rem_1fr_1fr]"
                >
                  <p className="flex items-baseline justify-between font-semibold">
                    <HookLinks nodes={[node]} />
                    <span className="font-normal text-muted tabular-nums">
                      {formatSize(sizes[index] ?? 0)}
                    </span>
                  </p>
                  <p>
                    <span className="text-muted">Built from </span>
                    <HookLinks nodes={builtFrom} none="React alone" />
                  </p>
                  {usedBy.length > 0 && (
                    <p>
                      <span className="text-muted">Used by </span>
                      <HookLinks nodes={usedBy} />
                    </p>
                  )}
                </li>
              );
            })}
          </ul>
        </div>
      </main>
      <Footer />
    </div>
  );
}
