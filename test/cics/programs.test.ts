import { expect, test } from 'vitest';
import {
  expectScript,
  logged,
  programOf,
  regionWith,
  runScript,
  startTask,
  transactions,
} from '../support/cics';
import { writeFiles } from '../support/system-workspace';

const COMMAREA = { linkage: '01 DFHCOMMAREA PIC X(10).' };

test('LINK shares a COMMAREA, and XCTL stays at its level', async () => {
  const system = await regionWith({
    ...transactions({
      ONE: [
        `MOVE 'ONE' TO DFHCOMMAREA(1:3)
        EXEC CICS XCTL PROGRAM('TWO') COMMAREA(DFHCOMMAREA) END-EXEC`,
        COMMAREA,
      ],
      TWO: [
        `EXEC CICS ASSIGN INVOKINGPROG(TXT-8) LINKLEVEL(HALF) END-EXEC
        MOVE HALF TO SHOWN DISPLAY TXT-8 SHOWN
        MOVE 'TWO' TO DFHCOMMAREA(4:3)
        EXEC CICS RETURN TRANSID('MAIN') RESP(WORD) END-EXEC
        MOVE WORD TO SHOWN DISPLAY SHOWN`,
        COMMAREA,
      ],
    }),
    'BROKEN.cbl': programOf('BROKEN', 'MOVE 1 TO NOWHERE'),
  });
  await expectScript(
    system,
    `MOVE SPACES TO REC
    EXEC CICS LINK PROGRAM('ONE') COMMAREA(REC) END-EXEC    => ONE 2 | 16
    DISPLAY REC                                             => ONETWO
    CICS LINK PROGRAM('ABSENT')                             => PGMIDERR 3
    DISPLAY FUNCTION HEX-OF(EIBFN) FUNCTION HEX-OF(EIBRCODE) EIBRSRCE => 0E02010000000000ABSENT
    CICS XCTL PROGRAM('BROKEN')                             => PGMIDERR 3
    MOVE -1 TO HALF
    CICS LINK PROGRAM('ONE') COMMAREA(REC) LENGTH(HALF)     => LENGERR 11
    CICS LOAD PROGRAM('ONE') SET(PTR)
    CICS RELEASE PROGRAM('ONE')
    CICS LOAD PROGRAM('ABSENT')                             => PGMIDERR 3
    CICS SET PROGRAM('BROKEN') DISABLED
    CICS LINK PROGRAM('BROKEN')                             => PGMIDERR 2`,
  );
});

test('a program finds nothing of its last LINK, and is loaded anew once it is saved', async () => {
  const declarations = {
    data: "01 SHARED PIC X EXTERNAL. 01 ROWS. 05 ROW PIC X OCCURS 8 VALUE 'V'.",
    linkage: '01 FAR PIC X.',
  };
  const script = (version: string) => `MOVE 600 TO HALF
    DISPLAY '${version} ' ROW(1) FUNCTION HEX-OF(SHARED) FUNCTION HEX-OF(ROW(HALF))
    IF ADDRESS OF FAR NOT = NULL DISPLAY 'STILL SET' END-IF
    SET ADDRESS OF FAR TO ADDRESS OF REC
    MOVE 'X' TO ROW(1) ROW(HALF) SHARED`;
  const system = await regionWith(transactions({ SUB: [script('OLD'), declarations] }));
  const link = "EXEC CICS LINK PROGRAM('SUB') END-EXEC";
  await expectScript(system, `${link} => OLD V0000\n${link} => OLD V0000`);
  writeFiles(system.project.root, { 'SUB.cbl': programOf('SUB', script('NEWER'), declarations) });
  await expectScript(system, `${link} => NEWER V0000`);
});

test('handlers belong to their link level, and PUSH sets them aside', async () => {
  const miss = "EXEC CICS READQ TS QUEUE('NONE') INTO(REC) END-EXEC";
  const system = await regionWith(transactions({ SUB: miss }));
  const abend = await runScript(
    system,
    `EXEC CICS HANDLE CONDITION ERROR(ANY-ERROR) END-EXEC
    ${miss}
    DISPLAY 'SKIPPED'
    ANY-ERROR.
    DISPLAY 'ERROR'                                         => ERROR
    EXEC CICS IGNORE CONDITION QIDERR END-EXEC
    ${miss}
    EXEC CICS HANDLE ABEND LABEL(RESCUE) END-EXEC
    EXEC CICS LINK PROGRAM('SUB') END-EXEC
    DISPLAY 'SKIPPED'
    RESCUE.
    CICS ASSIGN ABCODE(TXT-4) ABPROGRAM(TXT-8)
    DISPLAY TXT-4 ' ' TXT-8                                 => AEYH SUB
    CICS POP HANDLE                                         => INVREQ
    CICS PUSH HANDLE
    CICS POP HANDLE
    ${miss}
    CICS PUSH HANDLE
    ${miss}`,
  );
  expect(abend).toBe('AEYH');
});

test.each([
  ['ASRA', 'MOVE SPACES TO BAD-TEXT ADD 1 TO BAD'],
  [
    'MINE',
    "EXEC CICS HANDLE ABEND PROGRAM('MAIN') END-EXEC EXEC CICS ABEND ABCODE('MINE') CANCEL END-EXEC",
  ],
  ['AEI0', "EXEC CICS LINK PROGRAM('ABSENT') END-EXEC"],
  ['AEY9', 'EXEC CICS FEPI FREE CONVID(TXT-8) END-EXEC'],
])('a task abends %s, and the region goes on', async (code, script) => {
  const system = await regionWith();
  expect(await runScript(system, script, { data: '01 BAD-TEXT. 05 BAD PIC S9(3) COMP-3.' })).toBe(
    code,
  );
  await logged(system, `DFHAC2206`);
  await expectScript(system, 'CICS ASKTIME');
});

test('a task that loops abends AICA, while others run', async () => {
  const system = await regionWith({
    ...transactions({ LOOP: 'PERFORM UNTIL WORD = 1 CONTINUE END-PERFORM', FAST: 'CONTINUE' }),
    'LOOP.csd': 'DEFINE TRANSACTION(LOOP) GROUP(T) PROGRAM(LOOP) RUNAWAY(250)',
  });
  const looping = startTask(system, 'LOOP');
  await startTask(system, 'FAST').ended;
  expect(system.region.tasks.has(looping.number)).toBe(true);
  expect((await looping.ended).code).toBe('AICA');
});

test('the next task gets the saved source', async () => {
  const system = await regionWith(transactions({ SUB: "DISPLAY 'OLD'" }));
  await expectScript(system, "EXEC CICS LINK PROGRAM('SUB') END-EXEC => OLD");
  writeFiles(system.project.root, transactions({ SUB: "DISPLAY 'NEWER'" }));
  await expectScript(system, "EXEC CICS LINK PROGRAM('SUB') END-EXEC => NEWER");
});

test('containers are kept, converted, browsed and passed on', async () => {
  const system = await regionWith(
    transactions({ SUB: "EXEC CICS PUT CONTAINER('REPLY') FROM('DONE') END-EXEC" }),
  );
  await expectScript(
    system,
    `CICS PUT CONTAINER('A') FROM('AB')                                => INVREQ 4
    CICS GET CONTAINER('A') CHANNEL('CH') NODATA FLENGTH(WORD)        => CHANNELERR 2
    CICS PUT CONTAINER('A') CHANNEL('CH') FROM('AB') CHAR
    CICS PUT CONTAINER('A') CHANNEL('CH') FROM(X'C3A9') FROMCODEPAGE('utf-8') APPEND
    CICS GET CONTAINER('A') CHANNEL('CH') INTO(TXT-4) INTOCCSID(1208)
    DISPLAY FUNCTION HEX-OF(TXT-4)                                    => 4142C3A9
    CICS GET CONTAINER('A') CHANNEL('CH') INTO(KEY-3)
    DISPLAY KEY-3                                                     => ABé
    CICS GET CONTAINER('A') CHANNEL('CH') INTO(KEY-3) INTOCCSID(1200) => LENGERR 11
    CICS GET CONTAINER('A') CHANNEL('CH') INTO(REC) INTOCCSID(7)      => CCSIDERR 1
    CICS GET CONTAINER('B') CHANNEL('CH') INTO(REC)                   => CONTAINERERR 10
    CICS LINK PROGRAM('SUB') CHANNEL('CH')
    CICS MOVE CONTAINER('A') AS('B') CHANNEL('CH') TOCHANNEL('OTHER')
    CICS STARTBROWSE CONTAINER CHANNEL('CH') BROWSETOKEN(WORD)
    CICS GETNEXT CONTAINER(TOKEN-16) BROWSETOKEN(WORD)
    DISPLAY TOKEN-16                                                  => REPLY
    CICS GETNEXT CONTAINER(TOKEN-16) BROWSETOKEN(WORD)                => END 2
    CICS ENDBROWSE CONTAINER BROWSETOKEN(WORD)
    CICS ENDBROWSE CONTAINER BROWSETOKEN(WORD)                        => TOKENERR 3
    CICS DELETE CHANNEL('OTHER')
    CICS QUERY CHANNEL('OTHER') CONTAINERCNT(WORD)                    => CHANNELERR 2`,
  );
});

test('a parent fetches its children', async () => {
  const system = await regionWith(
    transactions({
      GOOD: "EXEC CICS PUT CONTAINER('C') FROM('DONE') END-EXEC",
      BAD: "EXEC CICS ABEND ABCODE('OOPS') END-EXEC",
    }),
  );
  await expectScript(
    system,
    `CICS RUN TRANSID('NONE') CHILD(TOKEN-16)                          => TRANSIDERR 1
    CICS RUN TRANSID('GOOD') CHILD(TOKEN-16) CHANNEL('CH')
    CICS FETCH CHILD(TOKEN-16) CHANNEL(TXT) COMPSTATUS(WORD)
    CICS GET CONTAINER('C') CHANNEL(TXT) INTO(TXT-4)
    DISPLAY TXT-4                                                     => DONE
    CICS RUN TRANSID('BAD') CHILD(TOKEN-16)
    CICS FETCH ANY(TOKEN-16) COMPSTATUS(WORD) ABCODE(TXT-4)
    IF WORD = DFHVALUE(ABEND) DISPLAY TXT-4 END-IF                    => OOPS
    CICS FETCH ANY(TOKEN-16) COMPSTATUS(WORD)                         => NOTFND 1`,
  );
});

test('storage is got and freed, and the CWA outlasts a task', async () => {
  const system = await regionWith();
  const linkage = { linkage: '01 SPOT PIC X(4).' };
  await expectScript(
    system,
    `CICS GETMAIN SET(PTR) FLENGTH(4) INITIMG('*')
    CICS ADDRESS SET(ADDRESS OF SPOT) USING(PTR)
    DISPLAY SPOT                            => ****
    CICS FREEMAIN DATA(SPOT)
    CICS FREEMAIN DATAPOINTER(PTR)          => INVREQ 1
    CICS GETMAIN SET(PTR) FLENGTH(0)        => LENGERR 1
    CICS ASSIGN FACILITY(TXT-4)             => INVREQ 5
    CICS ADDRESS CWA(ADDRESS OF SPOT)
    MOVE 'KEPT' TO SPOT`,
    linkage,
  );
  await expectScript(system, 'CICS ADDRESS CWA(ADDRESS OF SPOT)\nDISPLAY SPOT => KEPT', linkage);
});
