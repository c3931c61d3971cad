// The page's side of Python. It starts the worker, and gives it one request at a time.
const SILENCE_MS = 15_000; // a judged answer whose Python says nothing for this long is ended
const RESTARTED = "Python starts again, and your code is kept.";

export class Python {
  worker = null;
  isReady = false;
  queue = []; // the first job is running, if Python is ready

  // `showLoading` gets the fraction that has been downloaded, and null when the start has ended.
  constructor(settings, showLoading) {
    this.settings = settings;
    this.showLoading = showLoading;
  }

  start() {
    if (this.worker) return;
    this.showLoading(0);
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => worker === this.worker && this.hear(data);
    worker.onerror = () => worker === this.worker && this.crash("its script could not be loaded");
    worker.postMessage(this.settings);
    this.worker = worker;
  }

  // Returns { reply, stop }, where `reply` is a promise that is never rejected.
  // `listen` gets the messages that come before the reply. Without `isLimited`, only Stop ends it.
  ask(request, { listen = () => {}, isLimited = true } = {}) {
    const job = { request, listen, isLimited };
    const reply = new Promise((resolve) => {
      job.resolve = resolve;
    });
    this.queue.push(job);
    this.start();
    if (this.queue.length === 1) this.sendNext();
    return { reply, stop: () => this.end(job, "stopped", "You stopped it.") };
  }

  sendNext() {
    if (!this.isReady || !this.queue.length) return;
    this.worker.postMessage(JSON.stringify(this.queue[0].request));
    this.hear({ type: "say", text: "Running…" });
  }

  hear(message) {
    const [job] = this.queue;
    clearTimeout(this.watchdog);
    if (message.type === "loading") return this.showLoading(message.loaded / message.total);
    if (message.type === "crash") return this.crash(message.reason);
    if (message.type === "ready") {
      this.isReady = true;
      this.showLoading(null);
      return this.sendNext();
    }
    if (message.type === "reply") {
      this.queue.shift().resolve(message);
      return this.sendNext();
    }
    job?.listen(message);
    if (job?.isLimited && message.type !== "fetching") {
      const problem = "It ran out of time. Look for an endless loop, or a very long list.";
      this.watchdog = setTimeout(() => this.end(job, "error", problem), SILENCE_MS);
    }
  }

  // Ends a job with this reply. A job that is running can be ended only with its whole Python.
  end(job, status, problem) {
    if (!this.queue.includes(job)) return;
    const isRunning = this.isReady && job === this.queue[0];
    this.queue = this.queue.filter((other) => other !== job);
    job.resolve({ status, problem: isRunning ? `${problem} ${RESTARTED}` : problem });
    if (!isRunning) return;
    this.discard();
    this.start();
  }

  crash(reason) {
    if (this.isReady) return this.end(this.queue[0], "error", "It crashed Python.");
    this.discard();
    this.showLoading(null);
    const problem = `Python could not start: ${reason}. Check your connection and try again, or reload the page.`;
    for (const job of this.queue.splice(0)) job.resolve({ status: "unavailable", problem });
  }

  discard() {
    clearTimeout(this.watchdog);
    this.worker.terminate();
    this.worker = null;
    this.isReady = false;
  }
}
