"""Prints what it takes to embed the Python that runs this file.

Its syntax suits old versions too, so that they can be refused by number.
"""

import json
import os
import sys
import sysconfig

config = sysconfig.get_config_vars()
base = getattr(sys, "base_prefix", sys.prefix)
digits = [str(part) for part in sys.version_info[:2]]
stem = "libpython" + (config.get("LDVERSION") or ".".join(digits))

folders = [
    config.get("LIBDIR"),
    os.path.join(config.get("LIBDIR") or base, config.get("MULTIARCH") or ""),
    config.get("PYTHONFRAMEWORKPREFIX"),
    os.path.join(base, "lib"),
    base,
]
# Conda's Python is linked statically, so its configuration does not name its shared library.
names = [config.get("INSTSONAME"), config.get("LDLIBRARY"), stem + ".so", stem + ".dylib"]
if os.name == "nt":
    folders = [base]
    names = ["python" + "".join(digits) + ("t" if config.get("Py_GIL_DISABLED") else "") + ".dll"]

report = {
    "implementation": sys.subversion[0] if hasattr(sys, "subversion") else sys.implementation.name,
    "version": list(sys.version_info[:3]),
    "executable": sys.executable,
    "prefix": sys.prefix,
    "path": [entry for entry in sys.path if entry != os.path.dirname(os.path.realpath(__file__))],
    "libraries": [
        os.path.join(folder, name)
        for folder in folders
        for name in names
        if folder and name and not name.endswith(".a")
    ],
}
sys.stdout.write("\n" + json.dumps(report) + "\n")
