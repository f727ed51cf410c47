import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { commands, Disposable, Uri, window, workspace, type CancellationToken } from 'vscode';
import { CONFIG_FILE } from '../server/src/language/project/paths';
import { counted } from '../server/src/language/wording';
import { confirm, registerCommand } from './commands';
import type { Installation } from './installation';
import type { Monitor } from './monitor';
import { withProgress } from './system';
import { currentRoot, requireTrust } from './workspace';

const EXAMPLE = 'bank';

export function registerSetup(installation: Installation, monitor: Monitor): Disposable {
  return Disposable.from(
    registerCommand('setUp', () => setUp(installation, monitor)),
    registerCommand('openExample', () => openExample(installation)),
  );
}

async function setUp(installation: Installation, monitor: Monitor): Promise<void> {
  requireTrust();
  const root = await currentRoot();
  if (root === undefined) return;
  const path = join(root, CONFIG_FILE);
  const question = `Replace ${CONFIG_FILE} with one that is worked out from the sources?`;
  if (existsSync(path) && !(await confirm(question, 'Replace'))) return;
  const result = await monitor.standAside(() =>
    withProgress('Set up', (report, token) => runInit(installation, root, report, token)),
  );
  if (!result) return;
  await window.showTextDocument(Uri.file(path));
  void announce(result.notes.length);
}

/** It reads every source, which is too long a job for the process that the editor waits on. */
function runInit(
  installation: Installation,
  root: string,
  report: (message: string) => void,
  token: CancellationToken,
) {
  const { command, args, options } = installation.commandLine(
    '-C',
    root,
    'init',
    '--force',
    '--json',
  );
  return new Promise<string>((resolve, reject) => {
    const child = execFile(command, args, options, (error, output, messages) =>
      error
        ? reject(new Error(messages.trim().split('\n').at(-1) || error.message))
        : resolve(output),
    );
    if (child.stderr) createInterface(child.stderr).on('line', report);
    token.onCancellationRequested(() => child.kill());
  }).then((output) => JSON.parse(output) as { notes: string[] });
}

async function announce(notes: number): Promise<void> {
  const action = 'Start a Transaction';
  const rest =
    notes > 0
      ? ` ${CONFIG_FILE} starts with ${counted(notes, 'note')} on what could not be worked out.`
      : '';
  if (await window.showInformationMessage(`The workspace is set up.${rest}`, action))
    await commands.executeCommand('greenbar.startTransaction');
}

/** The user gets a copy, since an update of the extension replaces its own folder. */
async function openExample({ uri }: Installation): Promise<void> {
  const options = { title: 'Where shall the example go?', openLabel: 'Copy the Example Here' };
  const [parent] =
    (await window.showOpenDialog({ ...options, canSelectFiles: false, canSelectFolders: true })) ??
    [];
  if (!parent) return;
  const copy = Uri.joinPath(parent, `greenbar-${EXAMPLE}`);
  if (!existsSync(copy.fsPath))
    await workspace.fs.copy(Uri.joinPath(uri, 'examples', EXAMPLE), copy);
  await commands.executeCommand('vscode.openFolder', copy);
}
