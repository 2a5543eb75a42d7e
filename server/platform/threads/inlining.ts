/** Each thread compiles the engine anew, and with V8's usual inlining that is a third of a run's processor time. */
export const LESS_INLINING = '--max-inlined-bytecode-size-cumulative=250';
