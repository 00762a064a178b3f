/** One key for each program, so that two tabs with different programs do not undo each other. */
const DRAFT = 'ndkit-playground/v1/draft/';
const OPEN = 'ndkit-playground/v1/open';

/** Storage may be full, or forbidden by the browser's settings. */
function attempt<T>(action: (storage: Storage) => T, otherwise: T): T {
  try {
    return action(localStorage);
  } catch {
    return otherwise;
  }
}

function store(key: string, value: string | undefined): boolean {
  return attempt((storage) => {
    if (value === undefined) storage.removeItem(key);
    else storage.setItem(key, value);
    return true;
  }, false);
}

/** The code of each program that the user has edited, by its title. */
export function loadDrafts(): Map<string, string> {
  const drafts = attempt(Object.entries<string>, []).filter(([key]) => key.startsWith(DRAFT));
  return new Map(drafts.map(([key, code]) => [key.slice(DRAFT.length), code]));
}

/** Stores a draft, or removes it, and tells whether that worked. */
export const saveDraft = (title: string, code: string | undefined): boolean =>
  store(DRAFT + title, code);

export const loadOpenTitle = (): string | null => attempt((storage) => storage.getItem(OPEN), null);

export const saveOpenTitle = (title: string): boolean => store(OPEN, title);
