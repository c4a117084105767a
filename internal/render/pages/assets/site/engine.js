
// The engine takes one call at a time, in a worker, so typing never waits for it.
let compiled, handout; // set once the file has loaded
let running; // a promise of the worker, with the handout open
let queue = Promise.resolve();

// Undoes scriptSafe. Five digits are four bytes, and a shorter last group is one byte less than its digits.
function fromAscii85(text) {
  const digits = new TextEncoder().encode(text.replaceAll("z", "!!!!!").replaceAll("~", "<"));
  const groups = Math.ceil(digits.length / 5), words = new DataView(new ArrayBuffer(4 * groups));
  const zero = "!".charCodeAt(0), padding = "u".charCodeAt(0);
  for (let group = 0; group < groups; group++) {
    let word = 0;
    for (let i = 5 * group; i < 5 * group + 5; i++) word = (Math.imul(word, 85) + (i < digits.length ? digits[i] : padding) - zero) | 0;
    words.setInt32(4 * group, word);
  }
  return new Uint8Array(words.buffer, 0, digits.length - groups);
}

async function compile(text) {
  const packed = fromAscii85(text);
  const unpacked = new Response(packed).body.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

function call(worker, message) {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({data}) => "crash" in data ? reject(new Error(data.crash)) : resolve(data);
    worker.onerror = event => reject(new Error(event.message ?? "this site forbids workers"));
    worker.postMessage(message);
  });
}

async function startWorker() {
  const script = new Blob([`"use strict"; (${engineWorker})();`], {type: "text/javascript"});
  const worker = new Worker(URL.createObjectURL(script));
  await call(worker, {module: await compiled});
  const opened = await call(worker, {route: "open", body: handout});
  if (!opened.ok) throw new Error(opened.text);
  return worker;
}

// Resolves once the answer has changed, if the check that is then of no use goes on for longer than a restart takes.
function abandoned(signal) {
  const grace = 2000;
  return new Promise(resolve => signal?.addEventListener("abort", () => setTimeout(resolve, grace)));
}

async function run(route, fields, signal) {
  let worker, reply;
  try {
    worker = await (running ??= startWorker());
  } catch (error) {
    running = null;
    return {ok: false, text: `The checker cannot start here (${error.message}). Download this file, and open it in a current browser.`};
  }
  if (signal?.aborted) return {ok: false};
  try {
    reply = await Promise.race([call(worker, {route, body: String(new URLSearchParams(fields))}), abandoned(signal)]);
    if (reply) return reply;
  } catch (error) {
    reply = {ok: false, text: `This browser could not finish the check (${error.message}), so there is no verdict. Shorten the answer, or use cfgrade check.`};
  }
  worker.terminate();
  running = null;
  return reply ?? {ok: false};
}

function send(route, fields, signal) {
  return queue = queue.then(() => run(route, fields, signal));
}
