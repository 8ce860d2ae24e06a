// Runs a WebAssembly module that has the exports of native/exports.cpp.
import { decompress } from "fzstd";

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  resize(size: number): void;
  data(): number;
  size(): number;
  answer(): number;
}

/** A memory never shrinks, so an instance that has grown past this is replaced. */
const MOST_IDLE_BYTES = 64 << 20;

function decode(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** The module gets a clock and an empty environment. Any other system call fails. */
function instantiate(compiled: WebAssembly.Module): Exports {
  const NOT_SUPPORTED = 52;
  const memory = () => new DataView(exports.memory.buffer);
  const system: Record<string, (...parameters: number[]) => number> = {
    clock_time_get(_clock, _precision, time) {
      memory().setBigUint64(time, BigInt(Math.round(performance.now() * 1e6)), true);
      return 0;
    },
    environ_sizes_get(count, size) {
      memory().setUint32(count, 0, true);
      memory().setUint32(size, 0, true);
      return 0;
    },
    environ_get: () => 0,
  };
  const imports: WebAssembly.Imports = {};
  for (const { module, name } of WebAssembly.Module.imports(compiled)) {
    (imports[module] ??= {})[name] = system[name] ?? (() => NOT_SUPPORTED);
  }
  const exports = new WebAssembly.Instance(compiled, imports).exports as unknown as Exports;
  exports._initialize();
  return exports;
}

/**
 * The function from a request to its reply. `packed` is the module, packed by zstd and in base 64, so
 * that no bundler has to know of it. It is unpacked at the first call.
 */
export function load(packed: string): (request: Uint8Array) => Uint8Array<ArrayBuffer> {
  let compiled: WebAssembly.Module | undefined;
  let idle: Exports | undefined;
  return (request) => {
    compiled ??= new WebAssembly.Module(decompress(decode(packed)) as BufferSource);
    const exports = idle ?? instantiate(compiled);
    // After a trap its state is unknown, so the instance is kept only if the call returns.
    idle = undefined;
    const buffer = () => {
      return new Uint8Array(exports.memory.buffer, exports.data() >>> 0, exports.size() >>> 0);
    };
    exports.resize(request.length);
    buffer().set(request);
    const succeeded = exports.answer();
    const reply = buffer().slice();
    if (exports.memory.buffer.byteLength <= MOST_IDLE_BYTES) idle = exports;
    if (!succeeded) throw new Error(new TextDecoder().decode(reply));
    return reply;
  };
}
