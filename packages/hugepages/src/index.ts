export {
  disableHugePages,
  enableHugePages,
  type HugePagesOptions,
  type HugePagesStatus,
} from './enable.ts';
