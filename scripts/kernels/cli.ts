// Compiles the kernels of the package in the working directory.
import { readMember } from '../workspace.ts';
import { buildKernels } from './build-kernels.ts';

await buildKernels(readMember(process.cwd()));
