import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CONFIG_FILE, isInside } from './paths';

/** The nearest folder, from `start` upward, that has a greenbar.json; else `start` itself. */
export function findWorkspace(start: string): string {
  return configuredFolder(resolve(start)) ?? resolve(start);
}

/** The workspace of a file: by its greenbar.json, or else the first of the folders that holds it. */
export function workspaceOf(path: string, folders: readonly string[]): string | undefined {
  return configuredFolder(dirname(path)) ?? folders.find((folder) => isInside(path, folder));
}

function configuredFolder(folder: string): string | undefined {
  if (existsSync(join(folder, CONFIG_FILE))) return folder;
  return dirname(folder) === folder ? undefined : configuredFolder(dirname(folder));
}
