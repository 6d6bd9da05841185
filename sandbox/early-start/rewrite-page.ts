// React writes these tags in one way, and escapes every `<` of a page's text and data.
const FIRST_RECIPE = /<figure [^>]*data-recipe=[^>]*>/;
const PLAN = / data-early="[^"]*"/;
const NEXT_SCRIPT = /<script src="([^"]*)" async=""><\/script>/g;
const SCRIPT_PRELOAD = /<link rel="preload"[^>]* as="script"[^>]*>/g;
const HREF = / href="([^"]*)"/;
const STYLESHEET = /<link rel="stylesheet"[^>]*>/g;

// These match the same tags however they are written, to notice when the ones above miss.
const ANY_PLAN = /<[^<>]*\sdata-early=/;
const ANY_DOWNLOAD =
  /<script\b(?![^>]*\snomodule)[^>]*\ssrc=[^>]*>|<link\b[^>]*\s(as=["']?script|rel=["']?(stylesheet|modulepreload))[^>]*>/i;

export interface RewrittenPage {
  html: string;
  /** The addresses of the scripts that wait for the demo. */
  held: string[];
  /** Why the page could not be rewritten, though it has a demo to start. */
  fault?: string;
}

/**
 * Rewrites a page so that its first demo starts before anything else: Next has no setting for when
 * its scripts load. They are held for `startup` to add. A page whose first recipe can't start early
 * stays as it is.
 */
export function putDemoFirst(page: string, startup: string): RewrittenPage {
  const unchanged = { html: page, held: [] };
  const recipe = FIRST_RECIPE.exec(page)?.[0];
  if (!recipe && ANY_PLAN.test(page)) return { ...unchanged, fault: 'no recipe was found' };
  const plan = PLAN.exec(recipe ?? '')?.[0];
  if (!plan) return unchanged;

  const scripts = [...page.matchAll(NEXT_SCRIPT)].map(([, src = '']) => src);
  const preloads = page.match(SCRIPT_PRELOAD)?.map((tag) => HREF.exec(tag)?.[1] ?? '') ?? [];
  const held = [...new Set([...scripts, ...preloads])];
  const bare = [NEXT_SCRIPT, SCRIPT_PRELOAD, STYLESHEET].reduce(
    (text, tag) => text.replace(tag, ''),
    page,
  );
  const missed = ANY_DOWNLOAD.exec(bare)?.[0];
  if (missed) return { ...unchanged, fault: `${missed} would load before the demo` };
  if (scripts.length === 0) return { ...unchanged, fault: 'no script was found' };
  if (!bare.includes('</head>')) return { ...unchanged, fault: 'no </head> was found' };

  // A script that follows a stylesheet waits for it.
  const stylesheets = page.match(STYLESHEET)?.join('') ?? '';
  const ending = `<script${plan} data-held="${held.join(' ')}">${startup}</script>${stylesheets}</head>`;
  return { html: bare.replace('</head>', () => ending), held };
}
