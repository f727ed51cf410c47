import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from 'vscode-languageserver';
import type { Severity } from '../language/diagnostics';
import { distinctProblems } from '../language/editing/problems';
import type { Problem } from '../language/service';
import type { Session } from './session';

/** Long enough for the completion request that follows a keystroke to be answered first. */
const TYPING_PAUSE_MS = 12;
/** A check that takes longer than this would hold up typing, so it waits until the typist rests. */
const SLOW_CHECK_MS = 400;

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** Editors fade the text of these. */
const UNNECESSARY = ['cobol-unused-data', 'cobol-unreachable-code', 'jcl-never-read'];

/** Keeps the editor told of the problems in its open documents and in what they bring in. */
export class DiagnosticsPublisher {
  /** By the URI of the open document whose analysis found them. */
  private readonly found = new Map<string, Problem[]>();
  private waiting: string[] = [];
  /** The URIs of the documents whose last check was slow. */
  private readonly slow = new Set<string>();
  private timer?: NodeJS.Timeout;

  constructor(private readonly session: Session) {
    session.onChange((changed) => this.schedule(changed));
  }

  /** Any change may touch any document. The edited one goes first, and unchanged ones are cheap. */
  private schedule(changed?: string): void {
    const others = [...this.session.documents.keys(), ...this.found.keys()];
    this.waiting = [...new Set(changed === undefined ? others : [changed, ...others])];
    this.checkNextIn(changed && this.slow.has(changed) ? SLOW_CHECK_MS : TYPING_PAUSE_MS);
  }

  /** One document at a time, so that requests are answered in between. */
  private checkNextIn(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const uri = this.waiting.shift();
      if (uri === undefined) return;
      this.check(uri);
      this.checkNextIn(0);
    }, delay);
  }

  private check(uri: string): void {
    const before = this.found.get(uri) ?? [];
    const start = performance.now();
    const after = this.problemsOf(uri);
    if (performance.now() - start > SLOW_CHECK_MS) this.slow.add(uri);
    else this.slow.delete(uri);
    if (after) this.found.set(uri, after);
    else this.found.delete(uri);
    const touched = [...before, ...(after ?? [])].map(({ path }) => this.session.uriOf(path));
    for (const target of new Set([uri, ...touched])) this.publish(target);
  }

  private problemsOf(uri: string): Problem[] | undefined {
    if (!this.session.documents.get(uri)) return undefined;
    try {
      const { service, path } = this.session.open(uri);
      return service.problems(path);
    } catch (error) {
      this.session.connection.console.error(`Could not check ${uri}: ${(error as Error).stack}`);
      return [];
    }
  }

  private publish(uri: string): void {
    const { session } = this;
    const path = session.pathOf(uri);
    const problems = [...this.found.values()].flat().filter((problem) => problem.path === path);
    void session.connection.sendDiagnostics({
      uri,
      version: session.documents.get(uri)?.version,
      diagnostics: distinctProblems(problems).map((problem) => toDiagnostic(problem, session)),
    });
  }
}

export function toDiagnostic(problem: Problem, session: Session): Diagnostic {
  const { range, code, severity, message, related } = problem;
  const relatedInformation = related.map((place) => ({
    location: session.toLocation(place),
    message: place.message,
  }));
  const tags = UNNECESSARY.includes(code) ? [DiagnosticTag.Unnecessary] : undefined;
  return {
    range,
    code,
    severity: SEVERITIES[severity],
    message,
    source: 'greenbar',
    relatedInformation,
    tags,
  };
}
