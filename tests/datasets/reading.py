"""What the program makes of a file's text."""
import re
import subprocess
from pathlib import Path

from conftest import BUILD

ARC = re.compile(r'  "(.*)" -> "(.*)" \[label="[^"]*", cost="([^"]*)"(?:, transit="([^"]*)")?')


def read(text, *flags, status=0):
    """The arcs as "tail head weight [transit]" in their order, and all that is said of them."""
    Path("g").write_bytes(text if isinstance(text, bytes) else text.encode())
    done = subprocess.run([BUILD / "cyclebench", "solve", "ratio", "g", "--draw", "d", *flags],
                          capture_output=True, text=True)
    assert done.returncode == status, done.stderr
    if status != 0:
        return [], done.stderr
    found = map(ARC.match, Path("d").read_text().splitlines())
    return ([" ".join(filter(None, arc.groups())) for arc in found if arc],
            done.stderr.removesuffix("checked against a certificate\n"))


def expect(text, flags, arcs, message):
    """Arcs that are a number are the status of a refusal. An empty message means no note."""
    refused = isinstance(arcs, int)
    found, said = read(text, *flags.split(), status=arcs if refused else 0)
    assert refused or ", ".join(found) == arcs
    assert message in said if message else not said, said


def short(value):
    return str(value)[:24]
