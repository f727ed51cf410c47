#!/usr/bin/env node
// Runs dist/main.js from V8's code cache. Compiling it afresh takes longer than most commands do.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire, wrap } from 'node:module';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { setEngineFlags } from './engine-flags';

/** The build puts it in. V8 itself would take the cache of any script of the same length. */
declare const MAIN_DIGEST: string;

const MAIN = join(__dirname, 'main.js');
/** The system runs other code than its clients do, and only code that has run is cached. */
const ROLE = process.argv[2] === 'system' ? 'system' : 'client';
const CACHE = join(__dirname, 'code-cache', `${ROLE}-${process.versions.v8}-${MAIN_DIGEST}`);
/** A cache is written again once this much more code has run. */
const WORTHWHILE_GROWTH = 1.05;

function readCache(): Buffer | undefined {
  try {
    return readFileSync(CACHE);
  } catch {
    return undefined;
  }
}

function writeCache(script: Script, oldSize: number): void {
  const data = script.createCachedData();
  if (data.length < oldSize * WORTHWHILE_GROWTH) return;
  const draft = `${CACHE}.${process.pid}`;
  try {
    mkdirSync(dirname(CACHE), { recursive: true });
    writeFileSync(draft, data);
    renameSync(draft, CACHE);
  } catch {
    // An installation that cannot be written to only starts more slowly.
  }
}

// It comes first, because V8 refuses a cache that was made under other flags.
if (ROLE === 'system') setEngineFlags();

const cachedData = readCache();
// The build keeps the bundle to ASCII, which as Latin-1 is read several times quicker than as UTF-8.
const script = new Script(wrap(readFileSync(MAIN, 'latin1')), { filename: MAIN, cachedData });
const cacheSize = script.cachedDataRejected ? 0 : (cachedData?.length ?? 0);
// Nobody waits for the system's exit, so it can afford to look each time.
if (cacheSize === 0 || ROLE === 'system') process.once('exit', () => writeCache(script, cacheSize));

const main = { exports: {} };
const run = script.runInThisContext() as (...commonJsVariables: unknown[]) => void;
run(main.exports, createRequire(MAIN), main, MAIN, __dirname);
