import { continuousDistributions } from '../distributions/continuous.ts';
import { discreteDistributions } from '../distributions/discrete.ts';
import { standardDistributions } from '../distributions/standard.ts';

type Rows = ReturnType<typeof standardDistributions> &
  ReturnType<typeof continuousDistributions> &
  ReturnType<typeof discreteDistributions>;

function classOfRows(): new () => Rows {
  class Base {}
  const rows = {
    ...standardDistributions(),
    ...continuousDistributions(),
    ...discreteDistributions(),
  };
  for (const [name, value] of Object.entries(rows)) {
    Object.defineProperty(value, 'name', { value: name });
    Object.defineProperty(Base.prototype, name, { value, writable: true, configurable: true });
  }
  return Base as new () => Rows;
}

/** The base class of `Generator`, with one method for each row of the three tables. */
export const Distributions: new () => Rows = /* @__PURE__ */ classOfRows();
