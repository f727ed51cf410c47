import { expect, onTestFinished, test, vi } from 'vitest';
import { DiagnosticsPublisher } from '../../server/src/lsp/diagnostics';

/** Types a key every 150 ms, then rests, and gives the number of checks that were made. */
function checksWhileTyping(keys: number, checkMs: number): number {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => {
    vi.useRealTimers();
    clock.mockRestore();
  });
  const problems = vi.fn(() => {
    now += checkMs;
    return [];
  });
  let type;
  new DiagnosticsPublisher({
    onChange: (listener) => (type = listener),
    documents: new Map([['file:///A.cbl', {}]]),
    open: () => ({ service: { problems } }),
    pathOf: (uri) => uri,
    connection: { sendDiagnostics() {} },
  });
  for (let key = 0; key < keys; key++) {
    type('file:///A.cbl');
    vi.advanceTimersByTime(150);
  }
  vi.runAllTimers();
  return problems.mock.calls.length;
}

test('a document that is quick to check is checked after each key', () => {
  expect(checksWhileTyping(10, 50)).toBe(10);
});

test('once a document has been slow to check, it waits until the typist rests', () => {
  expect(checksWhileTyping(10, 1000)).toBe(2);
});
