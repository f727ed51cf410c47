import { symlinkSync, truncateSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { disk } from '../../server/src/language/project/disk';
import { Project } from '../../server/src/language/project/project';
import { LanguageService } from '../../server/src/language/service';
import { folderWith } from '../support/folder';
import { projectOf, ROOT } from '../support/project';

const PROGRAM = '      * A comment.\n       IDENTIFICATION DIVISION.\n       PROGRAM-ID. A.\n';
const COPYBOOK = '       01  A PIC X.\n';

describe('the kind of a member', () => {
  it.each([
    ['A.CPY', PROGRAM, 'program'],
    ['A.cbl', `      * PROGRAM-ID. A.\n${COPYBOOK}`, 'copybook'],
    ['A.cbl', '* A comment\nA  DFHMSD TYPE=MAP\n', 'mapset'],
    ['A.cbl', '//A JOB\n//S EXEC IGYWC\n//SYSIN DD *\n' + PROGRAM, 'jcl'],
    ['A', PROGRAM, 'program'],
    ['A.ccp', ` CBL CICS\n${PROGRAM}`, 'program'],
    ['A.lib', COPYBOOK, 'copybook'],
    ['A.cntl', '//* A comment\n//A JOB 1\n', 'jcl'],
    ['A.map', '         PRINT NOGEN\nA  DFHMSD TYPE=MAP\n', 'mapset'],
    ['A.txt', ' DEFINE PROGRAM(A) GROUP(G)\n', 'csd'],
    ['A.txt', '  DEFINE CLUSTER(NAME(A))\n', undefined],
    ['A.rst', `How to start a program\n\n${PROGRAM}`, undefined],
    ['A.bak', PROGRAM, undefined],
  ])('of %s with %j is %s', (name, text, kind) => {
    expect(projectOf({ [name]: text }).kindOf(join(ROOT, name))).toBe(kind);
  });
});

describe('finding a copybook', () => {
  const found = (files: Record<string, string>, library?: string) => {
    const copies = ['src', 'src/local', 'site', 'other/deep'].map((at) => [
      `${at}/rec.cpy`,
      COPYBOOK,
    ]);
    const project = projectOf({ ...Object.fromEntries(copies), ...files });
    const { path } = project.find('copybook', 'REC', { from: join(ROOT, 'src/MAIN.cbl'), library });
    return relative(ROOT, join(path, '..')).replaceAll('\\', '/');
  };
  const settings = (key: string, value: unknown) => ({
    '.vscode/settings.json': `// a comment\n${JSON.stringify({ [key]: value })}`,
  });
  const zapp = `propertyGroups:
  - name: all
    libraries:
      - { name: syslib, type: mvs, locations: [src] }
      - { name: ABROAD, type: local, locations: [other/deep] }
      - { name: syslib, type: local, locations: ['**/site'] }`;
  const groups = (program: string) => ({
    '.cobolplugin/proc_grps.json':
      '{"pgroups": [{"name": "G", "libs": [{"dataset": "A.B"}, "site"]}]}',
    '.cobolplugin/pgm_conf.json': JSON.stringify({ pgms: [{ program, pgroup: 'G' }] }),
  });

  it.each([
    ['the nearest', {}, 'src'],
    ['libraryOrder', { 'greenbar.json': '{"libraryOrder": ["other", "site"]}' }, 'other/deep'],
    ['zapp.yaml', { 'zapp.yaml': zapp }, 'site'],
    ['the nearest, if zapp.yaml is broken', { 'zapp.yaml': 'a: [\n  b: }' }, 'src'],
    ["the program's processor group", groups('src/*.cbl'), 'site'],
    ['the nearest, for a program in no group', groups('OTHER*'), 'src'],
    ['paths-local', settings('cobol-lsp.cpy-manager.paths-local', ['other/*']), 'other/deep'],
    ['copybookdirs', settings('coboleditor.copybookdirs', ['${workspaceFolder}\\site']), 'site'],
    [
      'SuperBOL',
      settings('superbol.cobol.copybooks', [{ dir: 'local', 'file-relative': true }]),
      'src/local',
    ],
  ])('goes by %s', (_, files, folder) => expect(found(files)).toBe(folder));

  it('prefers the library that the COPY names', () => {
    expect(found({}, 'SITE')).toBe('site');
    expect(found({ 'zapp.yaml': zapp }, 'abroad')).toBe('other/deep');
  });

  it('takes a file with no extension for a copybook, whatever it holds', () => {
    expect(projectOf({ SCRAP: '   WHEN OTHER' }).find('copybook', 'scrap')).toBeDefined();
  });
});

describe('on disk', () => {
  const outside = { 'shared/REC.cpy': COPYBOOK, 'app/A.cbl': PROGRAM };

  it('looks outside the workspace only in folders that are named', () => {
    const find = (files = {}) =>
      new Project(join(folderWith({ ...outside, ...files }), 'app'), disk).find('copybook', 'REC');
    expect(find()).toBeUndefined();
    expect(find({ 'app/greenbar.json': '{"libraryOrder": ["../shared"]}' }).text).toBe(COPYBOOK);
  });

  it.skipIf(process.platform === 'win32')('follows no symbolic link', () => {
    const top = folderWith(outside);
    symlinkSync(join(top, 'shared'), join(top, 'app/folder'));
    symlinkSync(join(top, 'shared/REC.cpy'), join(top, 'app/REC.cpy'));
    expect(new Project(join(top, 'app'), disk).members('copybook')).toEqual([]);
  });

  it('refuses a huge source by name, and is not held up by huge data', () => {
    const top = folderWith({ 'A.cbl': PROGRAM, DATA: '' });
    truncateSync(join(top, 'A.cbl'), 2 ** 26);
    truncateSync(join(top, 'DATA'), 2 ** 26);
    const project = new Project(top, disk);
    expect(project.members('program')).toEqual([join(top, 'A.cbl')]);
    expect(() => project.find('program', 'A')).toThrow(/A.cbl is larger than 32 MB/);
  });
});

it('checks a program and its copybook without reading the other members', () => {
  const data = '       DATA DIVISION.\n       WORKING-STORAGE SECTION.\n       COPY REC.\n';
  const project = projectOf({ 'A.cbl': PROGRAM + data, 'REC.cpy': COPYBOOK, 'B.cbl': PROGRAM });
  const read = vi.spyOn(project.files, 'read');
  expect(new LanguageService(project).problems(join(ROOT, 'A.cbl'))).toEqual([]);
  const names = read.mock.calls.map(([path]) => relative(ROOT, path));
  expect([...new Set(names)]).toEqual(['A.cbl', 'REC.cpy']);
});
