export { disableHugePages, enableHugePages, type HugePagesStatus } from './enable.ts';
