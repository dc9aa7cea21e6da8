/** What a sandboxed config may use. Each is ample for a screen, and too little to stall a page. */
export const SANDBOX_LIMITS = {
  /** Components at one time, with those that loops and scripts make. */
  components: 2000,
  /** Sources, and sinks. */
  connections: 32,
  /** Seconds between two ticks of a timer, or two polls. */
  shortestInterval: 1,
  /** Requests and new sockets: so many at once, and then so many a second. */
  requestBurst: 100,
  requestsPerSecond: 10,
  /** Refusals that are listed. */
  refusals: 50,
  /** Sandboxes inside one another, as a model's view is inside a plugin's chat. */
  depth: 2,
} as const;
