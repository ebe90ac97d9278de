// Runs the engine off the page's thread. A message names a method of Engine.cs and gives its arguments.
import { dotnet } from "./_framework/dotnet.js";

const started = dotnet.create().then(async (runtime) => {
  const exports = await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName);
  return exports.Laplace.Web.Engine;
});

// With onmessage set, the runtime would take this worker for one of its own threads and never start.
addEventListener("message", async ({ data: { id, method, args } }) => {
  try {
    const engine = await started;
    postMessage({ id, json: engine[method](...args) });
  } catch (failure) {
    postMessage({ id, failure: String(failure?.message ?? failure) });
  }
});
