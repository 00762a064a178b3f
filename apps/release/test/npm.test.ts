import { expect, inject, test } from 'vitest';
import { expectPython, expectTour } from './jobs.ts';
import { failedImports } from './support/imports.ts';
import { PACKAGES, SPECIFIERS, tarballOf } from './support/packages.ts';
import { newProject, npmInstall } from './support/project.ts';

const scratch = inject('scratch');

test('the tarballs alone run the tour and start Python', async () => {
  const project = newProject(scratch, 'npm');
  await npmInstall(
    project,
    PACKAGES.map((manifest) => tarballOf(scratch, manifest)),
  );
  await expectTour(project);
  await expectPython(project);
});

test('with the optional libraries, every subpath imports', async () => {
  expect(await failedImports(inject('installed'), SPECIFIERS)).toEqual({});
});
