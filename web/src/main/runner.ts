// Runs jobs in the worker. Its script is part of the page's, so that the page works from a file.
import script from "worker.txt";

import type { Job, Message } from "../messages.js";

export class Runner {
  readonly #address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  #worker?: Worker;
  #isBusy = false;

  constructor(readonly receive: (message: Message) => void) {}

  /** This cancels the job that is running. */
  start(job: Job): void {
    this.cancel();
    this.#worker ??= this.#newWorker();
    this.#isBusy = true;
    this.#worker.postMessage(job);
  }

  cancel(): void {
    if (!this.#isBusy) return;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }

  #newWorker(): Worker {
    const worker = new Worker(this.#address);
    worker.onmessage = ({ data }: MessageEvent<Message>) => {
      if (worker !== this.#worker) return;
      this.#isBusy = data.kind !== "done" && data.kind !== "error";
      this.receive(data);
    };
    worker.onerror = ({ message }) => {
      this.cancel();
      this.receive({ kind: "error", text: message || "the worker did not start", line: 0 });
    };
    return worker;
  }
}
