export { startThreads, type ThreadOptions, type Threads } from './start-threads.ts';
