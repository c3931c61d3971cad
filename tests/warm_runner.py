"""A runner for the tests whose child is forked from a warm process, and so starts at once.

A new Python needs a quarter of a second to import numpy, and the tests judge hundreds of answers.
Everything after the start is the product's own code. Run as a script, this is the warm process.
"""

import json
import os
import socket
import subprocess
import sys
from functools import cache

from grasshop.running import worker
from grasshop.running.child_process import ChildProcess


class WarmChildProcess(ChildProcess):
    def _launch(self, scratch, environment):
        return Forked(scratch, environment)


class Forked:
    """As much of `subprocess.Popen` as `ChildProcess` uses."""

    def __init__(self, scratch, environment):
        (their_input, our_input), (our_output, their_output) = os.pipe(), os.pipe()
        self.stdin, self.stdout = os.fdopen(our_input, "wb"), os.fdopen(our_output, "rb")
        self.pid = ask(
            {"folder": str(scratch), "variables": environment}, their_input, their_output
        )
        self.returncode = None
        os.close(their_input)
        os.close(their_output)

    def wait(self, _timeout=None):
        if self.returncode is None:
            self.returncode = ask({"wait": self.pid})
        return self.returncode


@cache
def warm_process():
    ours, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
    single = {"OPENBLAS_NUM_THREADS": "1", "PYTHONHASHSEED": "0", "PYTHONUTF8": "1"}
    with theirs:
        started = subprocess.Popen(
            [sys.executable, "-P", __file__], stdin=theirs, env=os.environ | single
        )
    return ours, started


def ask(message, *descriptors):
    link, _ = warm_process()
    socket.send_fds(link, [json.dumps(message).encode()], descriptors)
    return int(link.recv(100))


def serve(link):
    """Fork a worker or wait for one, as each message asks, until the tests close the link."""
    while (received := socket.recv_fds(link, 2**16, 2))[0]:
        message, descriptors = json.loads(received[0]), received[1]
        if "wait" in message:
            answer = os.waitstatus_to_exitcode(os.waitpid(message["wait"], 0)[1])
        elif (answer := os.fork()) == 0:
            os.setsid()
            link.detach()
            for standard, descriptor in enumerate(descriptors):
                os.dup2(descriptor, standard)
                os.close(descriptor)
            os.chdir(message["folder"])
            os.environ.clear()
            os.environ.update(message["variables"])
            worker.main()
        for descriptor in descriptors:
            os.close(descriptor)
        link.send(str(answer).encode())


if __name__ == "__main__":
    serve(socket.socket(fileno=0))
