import { isAbsolute, relative, resolve, sep } from 'node:path';

export const CONFIG_FILE = 'greenbar.json';

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The absolute form of a path in a configuration file, with either kind of slash. */
export function resolveConfigured(root: string, path: string): string {
  return resolve(root, path.replaceAll('\\', '/'));
}
