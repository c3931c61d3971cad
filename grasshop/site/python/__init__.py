"""The Python that runs inside a page of the live site, in a web worker.

`live/worker.js` starts it, and passes each request of the page to `kernel.Kernel.handle`.
"""
