import type { Clock } from '../kernel/clock';
import type { Settings } from './settings';

/** A timer cannot be set much further ahead than this. */
const LONGEST_WAIT_MS = 86_400_000;

/** Issues the commands of `$T A` when they are due, for as long as the system is up. */
export class AutomaticCommands {
  private timer?: NodeJS.Timeout;
  private stopped = false;

  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
    private readonly issue: (command: string) => void,
  ) {}

  /** To be called whenever the settings have changed. */
  schedule(): void {
    clearTimeout(this.timer);
    const { automaticCommands, automaticHalted } = this.settings;
    if (this.stopped || automaticHalted || automaticCommands.length === 0) return;
    const delay = Math.min(...automaticCommands.map(({ due }) => due)) - this.clock.nowMs();
    this.timer = setTimeout(() => this.issueDue(), Math.max(0, Math.min(delay, LONGEST_WAIT_MS)));
    this.timer.unref();
  }

  stop(): void {
    this.stopped = true;
    this.schedule();
  }

  private issueDue(): void {
    const { settings } = this;
    const now = this.clock.nowMs();
    const due = settings.automaticCommands.filter((entry) => entry.due <= now);
    for (const entry of due) entry.due = now + (entry.intervalSeconds ?? 0) * 1000;
    settings.automaticCommands = settings.automaticCommands.filter((entry) => entry.due > now);
    for (const { command } of due) this.issue(command);
    this.schedule();
  }
}
