export {
  type Hdf5Entry,
  type Hdf5Options,
  listHdf5,
  type ReadHdf5Options,
  readHdf5,
  readHdf5Array,
} from './hdf5/read-hdf5.ts';
export {
  appendHdf5,
  type Hdf5Data,
  type UpdateHdf5Options,
  updateHdf5,
  type WriteHdf5Options,
  writeHdf5,
} from './hdf5/write-hdf5.ts';
