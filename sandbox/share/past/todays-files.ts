import { isLibraryPath, isTestFile, type Files, type Project } from '../../project';
import { fetchLibrary } from '../../session/compiler';

export interface TodaysFiles {
  /** The project's files, over the library's. */
  files: Files;
  /**
   * Those that are certain to be as the project's snapshot has them. The library can be newer: the
   * site may have been deployed again since the page loaded, or the recipe may be a retired one.
   */
  ofSnapshot: Files;
}

/** The files that the site has now. The library's tests are fetched only if `paths` has one. */
export async function todaysFiles(project: Project, paths: string[]): Promise<TodaysFiles> {
  const withTests = paths.some((path) => isLibraryPath(path) && isTestFile(path));
  const parts = withTests ? (['library', 'library-tests'] as const) : (['library'] as const);
  const libraries = await Promise.all(parts.map(fetchLibrary));
  const merge = (all: { files: Files }[]): Files =>
    Object.assign({}, ...[...all, project].map(({ files }) => files));
  return {
    files: merge(libraries),
    ofSnapshot: merge(libraries.filter(({ snapshot }) => snapshot === project.snapshot)),
  };
}
