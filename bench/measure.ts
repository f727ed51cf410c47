import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';

export const GREENBAR = resolve('dist/greenbar.js');
export const COBC = ['-std=ibm', '-fno-arithmetic-osvs', '-w'];

const TOP = mkdtempSync(join(tmpdir(), 'greenbar-bench-'));
const PEAKS = join(TOP, 'peaks');
process.once('exit', () => rmSync(TOP, { recursive: true, force: true }));

/** Makes each Node process note its peak memory as it ends. */
export const MEASURING = {
  ...process.env,
  NODE_OPTIONS: `--require ${JSON.stringify(resolve('bench/note-peak.cjs'))}`,
  GREENBAR_BENCH_PEAKS: PEAKS,
};

export interface Result {
  work: string;
  ours: number;
  peer: number;
  unit?: string;
  note?: string;
}

/** A new folder with these files. It goes when the benchmark ends. */
export function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(TOP, 'work-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** A copy of the example, with no data yet. */
export function exampleCopy(): string {
  const folder = folderWith({});
  cpSync('examples/bank', folder, {
    recursive: true,
    filter: (path) => !path.endsWith('.greenbar'),
  });
  return folder;
}

/** Runs a command, which must succeed, and gives its wall time in seconds and its output. */
export function timed(cwd: string, command: string, ...args: string[]) {
  const start = performance.now();
  const options = { cwd, env: MEASURING, encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  assert.equal(status, 0, `${command} ${args.join(' ')}: ${error ?? stderr + stdout.slice(-500)}`);
  return { seconds: (performance.now() - start) / 1000, output: stdout };
}

export function greenbar(cwd: string, ...args: string[]) {
  return timed(cwd, process.execPath, GREENBAR, ...args);
}

/** The most memory that any one process has had since this was last asked. */
export async function peakMemory(): Promise<string> {
  // A system ends a moment after its last client.
  await setTimeout(500);
  const peaks = readFileSync(PEAKS, 'utf8').trim().split('\n').map(Number);
  rmSync(PEAKS);
  return `${Math.round(Math.max(...peaks) / 1024)} MB`;
}

export function percentile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1];
}

export function medianOf(runs: number, measure: () => number): number {
  return percentile(Array.from({ length: runs }, measure), 0.5);
}
