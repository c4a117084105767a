
// This function's text is the worker's whole script. Its first message has the compiled engine, and each
// later one a call. It gives the engine as much of WASI as Go needs: a clock, and standard input and output.
function engineWorker() {
  const success = 0, badDescriptor = 8, notImplemented = 52, standardOutput = 1;
  let engine, input, output, errors = [];
  const memory = () => new DataView(engine.memory.buffer);
  const bytes = (at, length) => new Uint8Array(engine.memory.buffer, at >>> 0, length);
  const setSize = (at, size) => memory().setUint32(at >>> 0, size, true);
  const decode = chunks => {
    const decoder = new TextDecoder();
    return chunks.map(chunk => decoder.decode(chunk, {stream: true})).join("");
  };
  // Go passes one buffer at a time, as an address and a length.
  const buffer = at => bytes(memory().getUint32(at >>> 0, true), memory().getUint32((at >>> 0) + 4, true));

  function none(count, size) {
    setSize(count, 0);
    setSize(size, 0);
    return success;
  }
  const system = {
    args_sizes_get: none,
    environ_sizes_get: none,
    sched_yield: () => success,
    fd_prestat_get: () => badDescriptor, // there are no files
    clock_time_get(clock, precision, at) {
      memory().setBigUint64(at >>> 0, BigInt(Math.round((performance.timeOrigin + performance.now()) * 1e6)), true);
      return success;
    },
    random_get(at, length) {
      crypto.getRandomValues(bytes(at, length));
      return success;
    },
    poll_oneoff(subscriptions, events, count, happened) {
      setSize(happened, 0);
      return success;
    },
    fd_read(descriptor, buffers, count, read) {
      const target = buffer(buffers), chunk = input.subarray(0, target.length);
      target.set(chunk);
      input = input.subarray(chunk.length);
      setSize(read, chunk.length);
      return success;
    },
    fd_write(descriptor, buffers, count, written) {
      const chunk = buffer(buffers).slice();
      (descriptor === standardOutput ? output : errors).push(chunk);
      setSize(written, chunk.length);
      return success;
    },
    proc_exit() {
      throw new Error(decode(errors).split("\n")[0]);
    },
  };

  async function start(module) {
    const imports = new Proxy(system, {get: (_, name) => system[name] ?? (() => notImplemented)});
    engine = (await WebAssembly.instantiate(module, {wasi_snapshot_preview1: imports})).exports;
    engine._initialize();
    return {ok: true};
  }

  function respond(call) {
    input = new TextEncoder().encode(JSON.stringify(call));
    output = [];
    engine.respond();
    return JSON.parse(decode(output));
  }

  onmessage = async ({data}) => {
    try {
      postMessage(data.module ? await start(data.module) : respond(data));
    } catch (error) {
      postMessage({crash: error.message});
    }
  };
}
