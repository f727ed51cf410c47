// npm run bench -- [--scale N] [PART...]: measures Greenbar beside its peers, and prints a table.
import { cpus, totalmem } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { batchPrograms, firstOutput, posting } from './batch';
import { debugBuild, firstScreen } from './debugger';
import { check, largeWorkspace, typing } from './editor';
import type { Result } from './measure';
import { transfers } from './region';

const PARTS: Record<string, (scale: number) => AsyncGenerator<Result>> = {
  batch: batchPrograms,
  posting,
  start: firstOutput,
  typing,
  check,
  workspace: largeWorkspace,
  region: transfers,
  debug: debugBuild,
  launch: firstScreen,
};

function row({ work, ours, peer, unit = 's', note = '' }: Result): string {
  const figure = (value: number) => `${Number(value.toPrecision(3))} ${unit}`;
  return `| ${work} | ${figure(ours)} | ${figure(peer)} | ${(ours / peer).toFixed(2)} | ${note} |`;
}

function partNamed(name: string, earlier: string[] = []): string[] {
  if (name in PARTS) return [...earlier, name];
  throw new InvalidArgumentError(`The parts are ${Object.keys(PARTS).join(', ')}.`);
}

async function run(parts: string[], { scale }: { scale: number }) {
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus().length} x ${cpus()[0].model}, ${memory} GB, Node ${process.version}\n`);
  console.log('| Work | Greenbar | Peer | Ratio | Notes |\n|---|--:|--:|--:|---|');
  for (const name of parts.length > 0 ? parts : Object.keys(PARTS)) {
    for await (const result of PARTS[name](scale)) console.log(row(result));
  }
}

void new Command('npm run bench --')
  .argument('[part...]', Object.keys(PARTS).join(', '), partNamed)
  .option('--scale <n>', 'multiplies the size of the work', Number, 1)
  .action(run)
  .parseAsync();
