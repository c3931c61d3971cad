"""Make a child process end with its parent on Windows. `child_setup` does this elsewhere."""

import ctypes
import sys
from functools import cache
from typing import Any

EXTENDED_LIMITS, KILL_ON_CLOSE = 9, 0x2000
TERMINATE_AND_SET_QUOTA = 0x0101


def end_with_this_process(pid: int) -> None:
    if sys.platform == "win32":
        system, job = _job()
        child = ctypes.c_void_p(system.OpenProcess(TERMINATE_AND_SET_QUOTA, False, pid))
        system.AssignProcessToJobObject(job, child)
        system.CloseHandle(child)


@cache
def _job() -> tuple[Any, ctypes.c_void_p]:
    """Return kernel32 and a job object. Windows ends the job's processes when this one ends."""
    system = vars(ctypes)["WinDLL"]("kernel32")
    system.CreateJobObjectW.restype = system.OpenProcess.restype = ctypes.c_void_p
    job = ctypes.c_void_p(system.CreateJobObjectW(None, None))
    limits = (ctypes.c_uint32 * (36 if sys.maxsize > 2**32 else 28))()
    limits[4] = KILL_ON_CLOSE  # the flags come after two 64-bit times
    system.SetInformationJobObject(job, EXTENDED_LIMITS, limits, ctypes.sizeof(limits))
    return system, job
