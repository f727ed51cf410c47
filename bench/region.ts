import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { connect } from 'node:net';
import { CodePage } from '../server/src/language/text/code-page';
import { AIDS, encodeAddress, Order } from '../server/src/runtime/terminal/codes';
import { framed, TelnetReader } from '../server/src/runtime/terminal/tn3270/telnet';
import { exampleCopy, GREENBAR, MEASURING, peakMemory, percentile } from './measure';

const CLIENTS = 50;
const ACCOUNTS = 24;
const SECONDS = 5;
/** Not measured: in this time the programs are compiled, by Greenbar and then by V8. */
const WARM_UP_SECONDS = 10;
const ebcdic = (text: string) => CodePage.of().encode(text);

/** What a plain TN3270 client answers, all at once: no TN3270E, a 3278, binary records. */
const NEGOTIATION = Buffer.concat([
  Buffer.from('FFFC28FFFB18FFFA1800', 'hex'),
  Buffer.from('IBM-3278-2'),
  Buffer.from('FFF0FFFB19FFFD19FFFB00FFFD00', 'hex'),
]);

const ECHO_SERVER = `const server = require('node:net').createServer({ noDelay: true }, (socket) =>
  socket.on('error', () => {}).pipe(socket));
  server.listen(0, '127.0.0.1', () => console.log('listening on 127.0.0.1:' + server.address().port));`;

/** A cent to the next account. The fields are on rows 5, 7 and 9. */
function transfer(serial: number): Uint8Array {
  const account = (n: number) => String(100_001 + (n % ACCOUNTS));
  const fields = [account(serial), account(serial + 1), '0.01'].flatMap((text, i) => [
    ...[Order.setBufferAddress, ...encodeAddress((4 + 2 * i) * 80 + 23)],
    ...ebcdic(text),
  ]);
  return enter(fields);
}

function enter(data: Iterable<number>): Uint8Array {
  return framed(Uint8Array.of(AIDS.ENTER, ...encodeAddress(0), ...data));
}

/** Made beforehand, so that the clients' own work does not hold the echo server back. */
const TRANSFERS = Array.from({ length: ACCOUNTS }, (_, serial) => transfer(serial));

/** `exchange` sends a record, and waits for one that has the text. */
function client(port: number) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true });
  const records = new EventEmitter();
  const reader = new TelnetReader({
    negotiation() {},
    subnegotiation() {},
    record: (bytes) => records.emit('record', Buffer.from(bytes)),
  });
  socket.on('data', (chunk: Buffer) => reader.read(chunk));
  const exchange = (bytes: Uint8Array, text: string) =>
    new Promise<void>((resolve) => {
      records.on('record', (record: Buffer) => {
        if (!record.includes(ebcdic(text))) return;
        records.removeAllListeners();
        resolve();
      });
      socket.write(bytes);
    });
  return { exchange, close: () => socket.destroy() };
}

async function load(args: string[], isRegion: boolean, count: number) {
  const server = spawn(process.execPath, args, { env: MEASURING });
  const port = Number(/:(\d+)/.exec(String(await once(server.stdout, 'data')))[1]);
  server.stderr.resume();
  const clients = Array.from({ length: count }, () => client(port));
  for (const { exchange } of isRegion ? clients : []) {
    await exchange(NEGOTIATION, 'transaction id');
    await exchange(enter(ebcdic('BXFR')), 'Transfer');
  }
  const times: number[] = [];
  const warm = performance.now() + WARM_UP_SECONDS * 1000;
  const end = warm + SECONDS * 1000;
  const keepBusy = async ({ exchange }: (typeof clients)[number], first: number) => {
    for (let serial = first, start; (start = performance.now()) < end; serial++) {
      await exchange(TRANSFERS[serial % ACCOUNTS], isRegion ? 'is done.' : '0.01');
      if (start >= warm) times.push(performance.now() - start);
    }
  };
  await Promise.all(clients.map(keepBusy));
  assert.ok(times.length > count);
  for (const { close } of clients) close();
  server.kill('SIGINT');
  await once(server, 'exit');
  return { rate: times.length / SECONDS, slowest: percentile(times, 0.99) };
}

export async function* transfers(scale: number) {
  const folder = exampleCopy();
  const count = CLIENTS * scale;
  const peer = await load(['-e', ECHO_SERVER], false, count);
  const ours = await load([GREENBAR, '-C', folder, 'region', '--port', '0'], true, count);
  const note = `99th percentile ${Math.round(ours.slowest)} ms; ${await peakMemory()}`;
  yield {
    work: `Transfers, ${count} terminals`,
    ours: ours.rate,
    peer: peer.rate,
    unit: '/s',
    note,
  };
}
