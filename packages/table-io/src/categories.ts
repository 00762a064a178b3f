import type { Column } from '@ndkit/series';
import { Categorical, type Strings } from '@ndkit/strings';

/** The entries of a file's dictionary, which may repeat or be missing, as categories in their order. */
export function asCategories(dictionary: Column, ordered: boolean): Categorical {
  const labels: Strings = dictionary.astype('string').values;
  return Categorical.from(labels, { categories: labels.dropna().unique(), ordered });
}
