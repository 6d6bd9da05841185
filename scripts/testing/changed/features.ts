import { UNIT_TEST } from './names';
import { withImporters, type Project } from './project';

/** A part of the site that does its work only when a reader uses it. */
export interface Feature {
  /** Its files start with one of these. */
  paths: string[];
  /** What the code of a browser test says when it uses the feature. `null` if none can. */
  used: RegExp | null;
  /** Its value for a recipe's `panel` attribute, which opens it with no click. */
  panel?: string;
}

const PANEL_LIST = 'components/workbench/panels/panelList.tsx';

const workbench = (...names: string[]): string[] => names.map((it) => `components/workbench/${it}`);
const site = (...names: string[]): string[] => names.map((it) => `components/site/${it}`);

function panel(name: string, used: RegExp): Feature {
  return { paths: workbench(`panels/${name}/`), used, panel: name };
}

/**
 * The panels, and the controls that are built from the library's hooks. A component that is not
 * here runs every browser test, so a missing entry costs only time.
 */
export const FEATURES: Feature[] = [
  panel('console', /Console|\.logs\(/),
  panel('network', /Network|\.network\b|\bnetwork\./),
  panel('inspector', /Inspector|\binspector\b/),
  panel('tests', /TestsDriver|'Tests'|Run tests/),
  { paths: workbench('controls/FullScreen.'), used: /Full screen/ },
  { paths: workbench('controls/CopyFile.'), used: /Copy file/ },
  { paths: workbench('exercise/useSolved.'), used: /[Ss]olved|Your turn|\/pitfalls\// },
  { paths: workbench('playground/Playground.', 'playground/FileDrop.'), used: /playground/i },
  { paths: workbench('preview/Resizable.'), used: /setWidth\(|'Width'|'Fit'/ },
  // Only `npm run dev` renders it.
  { paths: workbench('recipe/DevRefresh.'), used: null },
  { paths: workbench('share/Diff.'), used: /Show changes|Changes from|\bSolution\b/ },
  {
    paths: workbench('share/ShareControls.', 'share/ShareMenu.'),
    used: /Copy link|More ways to share|\bcopied\(/,
  },
  { paths: ['components/mdx/CopyCodeButton.'], used: /Copy code/ },
  { paths: site('useCopyFrom.'), used: /Copy page|clipboard/ },
  { paths: site('Contents.'), used: /On this page/ },
  { paths: site('ThemeSelect.'), used: /'Theme'|data-theme|colorScheme/ },
  { paths: site('search/'), used: /'Search'|press\('(\/|ControlOrMeta\+k)'|Did you mean/ },
];

function featureOf(file: string): Feature | undefined {
  return FEATURES.find(({ paths }) => paths.some((start) => file.startsWith(start)));
}

/** The features that a file serves, or `undefined` if it may serve more than features. */
export function featuresUsing(file: string, project: Project): Feature[] | undefined {
  const own = featureOf(file);
  if (!own?.panel) return own && [own];

  // A panel may lend a file, as the Console lends the Inspector its way to show a value.
  const features = withImporters(project, [file], (name) => name !== PANEL_LIST)
    .filter((name) => name !== PANEL_LIST && !UNIT_TEST.test(name))
    .map(featureOf);
  return features.every((feature) => feature !== undefined) ? [...new Set(features)] : undefined;
}
