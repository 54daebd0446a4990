/** A refusal by the server, or with status 0 a request that did not reach it. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly detail: unknown,
  ) {
    super([...new Set(sentencesIn(detail))].slice(0, 3).join('\n') || `The server answered ${status}.`);
  }

  /** What the server said about one member of the request's body. */
  about(key: string): string | undefined {
    const members = typeof this.detail === 'object' ? (this.detail as Record<string, unknown> | null) : null;
    return sentencesIn(members?.[key])[0];
  }
}

function sentencesIn(detail: unknown): string[] {
  if (typeof detail === 'string') return [detail];
  if (typeof detail !== 'object' || detail === null) return [];
  if ('error' in detail && typeof detail.error === 'string') return [detail.error];
  return Object.values(detail).flatMap(sentencesIn);
}

export function reasonOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}
