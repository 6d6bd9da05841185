import { hookSlug } from '../../lib/catalogue/hook-slug';
import { UserError } from '../../cli/main';

export interface Names {
  /** `useSeatCount` */
  hook: string;
  /** `UseSeatCountResult` */
  result: string;
  /** `use-seat-count` */
  slug: string;
  /** `use-seat-count-demo` */
  recipe: string;
}

const EXAMPLE = 'such as "npm run new -- useSeatCount"';

/** Derives every name from `useSeatCount` or `use-seat-count`. */
export function namesFrom(input: string | undefined): Names {
  if (!input) throw new UserError(`Give the hook a name, ${EXAMPLE}.`);
  const hook = input.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
  if (!/^use[A-Z][A-Za-z0-9]*$/.test(hook)) {
    throw new UserError(
      `"${input}" can't be a hook's name. Write "use", a capital, then letters and digits, ${EXAMPLE}.`,
    );
  }
  if (hook.length > 40) throw new UserError(`"${input}" is too long. Keep to 40 characters.`);

  const slug = hookSlug(hook);
  return { hook, result: `U${hook.slice(1)}Result`, slug, recipe: `${slug}-demo` };
}
