// One file, so that the suites share one cluster.
import './suites/sources.ts';
import './suites/arithmetic.ts';
import './suites/indexing.ts';
import './suites/summaries.ts';
import './suites/tables.ts';
import './suites/jobs.ts';
import { useCluster } from './shared-cluster.ts';

useCluster();
