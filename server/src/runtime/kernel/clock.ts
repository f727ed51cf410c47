/** The one source of time for everything that runs. */
export class Clock {
  private readonly offsetMs: number;

  /** `start` is an ISO date and time from which the clock runs; without it, the real time. */
  constructor(start?: string) {
    // A date with no time would otherwise be read as UTC, and could show as the day before.
    const local = start?.includes('T') ? start : `${start}T00:00`;
    this.offsetMs = start === undefined ? 0 : Date.parse(local) - Date.now();
  }

  /** The system's local time is in the local fields of the result: getHours() and so on. */
  now(): Date {
    return new Date(this.nowMs());
  }

  /** Since 1970. */
  nowMs(): number {
    return Date.now() + this.offsetMs;
  }
}
