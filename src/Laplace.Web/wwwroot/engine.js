/** The engine in a worker. It has one thread, so the only way to stop a query is to replace the worker. */
export class Engine {
  #worker;
  #waiting = new Map();
  #count = 0;

  /** Whether the worker has answered anything, and so has been downloaded and started. */
  isWarm = false;

  /** The method's JSON as an object; null if the call was cancelled. */
  call(method, ...args) {
    this.#worker ??= this.#start();
    const id = this.#count++;
    this.#worker.postMessage({ id, method, args });
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  cancel() {
    this.#end(null);
  }

  #start() {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.addEventListener("error", () => this.#fail("The engine could not be loaded."));
    worker.addEventListener("message", ({ data: { id, json, failure } }) => {
      if (json === undefined) {
        this.#fail(`The engine stopped: ${failure}`);
        return;
      }
      this.isWarm = true;
      this.#waiting.get(id)?.(JSON.parse(json));
      this.#waiting.delete(id);
    });
    return worker;
  }

  #fail(message) {
    this.#end({ status: "none", message });
  }

  #end(reply) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.isWarm = false;
    for (const resolve of this.#waiting.values()) {
      resolve(reply);
    }
    this.#waiting.clear();
  }
}

/** Runs a task at once or, if it is running, once more when it ends. So only the latest input waits. */
export function latestOnly(task) {
  let isRunning = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isRunning) {
      return;
    }
    isRunning = true;
    try {
      while (isWanted) {
        isWanted = false;
        await task();
      }
    } finally {
      isRunning = false;
    }
  };
}
