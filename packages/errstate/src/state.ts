import type { ErrorSettings } from './categories.ts';

/** Receives errors in `'call'` mode: a description, and the {@link FLAGS} of the whole operation. */
export type ErrorCallback = (description: string, flags: number) => void;

/** Receives errors in `'log'` mode. */
export interface ErrorLog {
  write(message: string): unknown;
}

/** The settings of the program, or of one `errstate` block. */
export interface State {
  modes: ErrorSettings;
  call: ErrorCallback | ErrorLog | null;
  bufsize: number;
  /** How many calls of `errstate` led to it. */
  readonly depth: number;
  /** Set when a `using` block ends: the state that takes this one's place. */
  successor?: State;
}

/** The part of AsyncLocalStorage that is used. */
interface Context {
  getStore(): State | undefined;
  run<R>(state: State, body: () => R): R;
  enterWith(state: State): void;
}

const programState: State = {
  modes: { divide: 'warn', over: 'warn', under: 'ignore', invalid: 'warn' },
  call: null,
  bufsize: 8192,
  depth: 0,
};

/** Stands in where the runtime cannot follow async tasks. */
class SyncContext implements Context {
  private state: State | undefined;

  getStore(): State | undefined {
    return this.state;
  }

  run<R>(state: State, body: () => R): R {
    const outer = this.state;
    this.state = state;
    try {
      return body();
    } finally {
      this.state = outer;
    }
  }

  enterWith(state: State): void {
    this.state = state;
  }
}

/** Made by the first `errstate`, so that programs without one never pay for async tracking. */
let context: Context | undefined;

export function getContext(): Context {
  if (context === undefined) {
    const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
    context = hooks ? new hooks.AsyncLocalStorage<State>() : new SyncContext();
  }
  return context;
}

export function followsAsyncTasks(): boolean {
  return !(getContext() instanceof SyncContext);
}

export function currentState(): State {
  let state = context?.getStore() ?? programState;
  while (state.successor) state = state.successor;
  return state;
}
