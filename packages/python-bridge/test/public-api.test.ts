import { expect, test } from 'vitest';
import * as api from '../src/index.ts';
import * as pandas from '../src/pandas.ts';

test('the exports are pinned', () => {
  expect(Object.keys(api).sort()).toEqual([
    'BufferError',
    'ImportError',
    'Interpreter',
    'KeyError',
    'NotImplementedError',
    'PyArray',
    'PyClass',
    'PyDict',
    'PyFunction',
    'PyList',
    'PyModule',
    'PySet',
    'PyTuple',
    'PyValue',
    'PythonException',
    'SubInterpreter',
    'kwargs',
  ]);
});

test('the exports of /pandas are pinned', () => {
  expect(Object.keys(pandas).sort()).toEqual(['fromPandas', 'toPandas']);
});
