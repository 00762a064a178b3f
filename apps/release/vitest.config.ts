import { mergeConfig } from 'vitest/config';
import shared from '../../config/vitest.config.ts';

const TEN_MINUTES = 600_000;

export default mergeConfig(shared, {
  test: {
    globalSetup: ['test/support/global-setup.ts'],
    // A test may download a runtime, or build every package.
    testTimeout: TEN_MINUTES,
    hookTimeout: TEN_MINUTES,
  },
});
