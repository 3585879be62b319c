"""What `import harmattan` offers: its functions, its errors, and the fields of what it reads."""

import inspect
from dataclasses import fields

import harmattan

RECORD = b"time,speed (m/s)\n2021-01-01T00:00Z,3\n2021-01-01T01:00Z,5\n"
HISTOGRAM = b"Site\n0 0 10\n1 1 0\n100\n2 200\n4 500\n6 300\n"


def _arguments(function):
    return [
        {"name": one.name, "kind": one.kind.name, "required": one.default is one.empty}
        for one in inspect.signature(function).parameters.values()
    ]


def library():
    offered = {name: getattr(harmattan, name) for name in harmattan.__all__}
    classes = {name: one for name, one in offered.items() if inspect.isclass(one)}
    contents = harmattan.read(RECORD)
    read = [
        contents,
        contents.wind,
        contents.site,
        harmattan.read(HISTOGRAM, format="wasp_tab").wind,
    ]
    return {
        "arguments": {
            name: _arguments(one.__init__ if name in classes else one)
            for name, one in offered.items()
        },
        "bases": {name: [base.__name__ for base in one.__mro__] for name, one in classes.items()},
        "fields": {type(one).__name__: [field.name for field in fields(one)] for one in read},
    }
