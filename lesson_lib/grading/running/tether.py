"""On Windows, what makes a child end with its parent. For other systems, see inside.py."""

import ctypes
import sys
from functools import cache
from typing import Any

EXTENDED_LIMITS, KILL_ON_CLOSE = 9, 0x2000
TERMINATE_AND_SET_QUOTA = 0x0101


def tether(pid: int) -> None:
    if sys.platform == "win32":
        system, job = _job()
        child = ctypes.c_void_p(system.OpenProcess(TERMINATE_AND_SET_QUOTA, False, pid))
        system.AssignProcessToJobObject(job, child)
        system.CloseHandle(child)


@cache
def _job() -> tuple[Any, ctypes.c_void_p]:
    """Windows closes its handle when this process ends, and then ends every process in it."""
    system = vars(ctypes)["WinDLL"]("kernel32")
    system.CreateJobObjectW.restype = system.OpenProcess.restype = ctypes.c_void_p
    job = ctypes.c_void_p(system.CreateJobObjectW(None, None))
    limits = (ctypes.c_uint32 * (36 if sys.maxsize > 2**32 else 28))()
    limits[4] = KILL_ON_CLOSE  # the flags come after two 64-bit times
    system.SetInformationJobObject(job, EXTENDED_LIMITS, limits, ctypes.sizeof(limits))
    return system, job
