import assert from 'node:assert/strict';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { benchProgram } from './batch';
import {
  exampleCopy,
  folderWith,
  GREENBAR,
  greenbar,
  medianOf,
  percentile,
  timed,
} from './measure';

/** The client can give its adapter no arguments. */
const ADAPTER = `process.argv.splice(1, 9, ${JSON.stringify(GREENBAR)}, 'dap'); require(process.argv[1]);`;

/** Launches in a new adapter, and times it until the console shows the text. */
async function launchUntil(launch: object, text: string): Promise<number> {
  const adapter = join(folderWith({ 'dap.js': ADAPTER }), 'dap.js');
  const client = new DebugClient(process.execPath, adapter, 'greenbar');
  let output = '';
  const shown = new Promise((resolve) =>
    client.on('output', ({ body }) => (output += body.output).includes(text) && resolve(true)),
  );
  const start = performance.now();
  await client.start();
  const ended = once(client, 'terminated');
  await Promise.all([client.configurationSequence(), client.launch(launch)]);
  await Promise.race([shown, ended]);
  const seconds = (performance.now() - start) / 1000;
  assert.ok(output.includes(text), output);
  await client.stop();
  return seconds;
}

/** A whole debug run, which keeps history, beside `greenbar run`. */
export async function* debugBuild(scale: number) {
  for (const name of ['INTEREST', 'STRINGS', 'TABLES']) {
    const cwd = folderWith({ [`${name}.cbl`]: benchProgram(name, scale) });
    const normal = greenbar(cwd, 'run', `${name}.cbl`);
    const ours = await launchUntil({ cwd, program: join(cwd, `${name}.cbl`) }, normal.output);
    yield { work: `${name} in the debugger`, ours, peer: normal.seconds };
  }
}

/** What F5 starts. The peer is a Node that does nothing, as a measure of the machine. */
export async function* firstScreen() {
  const cwd = exampleCopy();
  const peer = medianOf(5, () => timed(cwd, process.execPath, '-e', '0').seconds);
  const times: number[] = [];
  for (let i = 0; i < 6; i++) {
    times.push(await launchUntil({ cwd, transaction: 'BXFR' }, 'Transfer'));
    // The system must have ended, so that the next launch starts its own.
    await setTimeout(1000);
  }
  const [first, ...later] = times;
  const note = `${first.toFixed(1)} s with the set-up of its data`;
  yield { work: "Launch to the example's first screen", ours: percentile(later, 0.5), peer, note };
}
