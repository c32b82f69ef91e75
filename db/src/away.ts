/** The driver's codes for a lost or unanswered connection, and the system's. */
const LOST =
  /^(CONNECT(ION)?_|QUEUE_TIMEOUT|QUERY_TIMEOUT|E(CONN|PIPE|TIMEDOUT|HOST|NET|NOENT|NOTFOUND|AI_))/;
/** Connection exceptions, a shutdown or restart, an ended idle transaction, no free connection. */
const REFUSED = /^(08...|57P0.|25P03|53300)$/;

/** Whether a query failed for want of Postgres, so that the same one may work in a moment. */
export function isDatabaseAway(error: unknown): boolean {
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    const code = String((cause as NodeJS.ErrnoException).code);
    if (LOST.test(code) || REFUSED.test(code)) return true;
  }
  return false;
}
