// Runs another bridge in a process of its own, since two cannot embed Python in one. For each
// count on standard input, it makes that many calls of `operator.add` and prints the last result.
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';

type Add = (a: number, b: number) => number | Promise<number>;

const require = createRequire(import.meta.url);

const bridges: Record<string, () => Promise<Add>> = {
  async pythonia() {
    const { python } = require('pythonia');
    return (await python('operator')).add;
  },
  async 'node-calls-python'() {
    const { interpreter } = require('node-calls-python');
    const module = interpreter.importSync(process.argv[3]);
    return (a, b) => interpreter.callSync(module, 'add', a, b);
  },
};

const add = await bridges[process.argv[2]]();
for await (const count of createInterface({ input: process.stdin })) {
  let total = 0;
  for (let i = 0; i < Number(count); i++) {
    const sum = add(total, 0.5);
    total = typeof sum === 'number' ? sum : await sum;
  }
  console.log(total);
}
process.exit();
