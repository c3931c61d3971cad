"""The docstrings from which the API reference is built describe every parameter and result."""

import inspect
import re
from importlib import import_module

import pytest

from grasshop.site.api import PUBLIC_MODULES, public_members


def public():
    for module in map(import_module, PUBLIC_MODULES):
        for name in module.__all__:
            yield name, (value := getattr(module, name))
            for member in public_members(value) if inspect.isclass(value) else []:
                yield f"{name}.{member}", getattr(value, member)


def faults(value):
    text = inspect.getdoc(value) or ""
    if not re.match(r"[A-Z].*[.?](\n\n|$)", text):
        yield "no summary of one line"
    if not callable(value):  # a property
        return
    section = re.search(r"(?ms)^Parameters\n-+\n(.*?)(^\w+\n-+$|\Z)", text)
    entries = re.findall(r"(?m)^(\S.*?) :", section[1]) if section else []
    described = {name.strip(" *\\") for entry in entries for name in entry.split(",")}
    signature = inspect.signature(value)
    yield from sorted(described ^ (signature.parameters.keys() - {"self"}))
    has_result = not inspect.isclass(value) and signature.return_annotation not in (None, "None")
    if has_result and not re.search(r"(?m)^(Returns|Yields)\n-+$", text):
        yield "no result"


PUBLIC = dict(public())


@pytest.mark.parametrize("name", PUBLIC)
def test_the_docstring_is_complete(name):
    assert [*faults(PUBLIC[name])] == []


def test_what_a_docstring_lacks_is_noticed():
    def double(x, y) -> int:
        """twice x

        Parameters
        ----------
        x, z : int
        """

    assert [*faults(double)] == ["no summary of one line", "y", "z", "no result"]
