"""Puts the shared libraries that the compiled module needs into its wheel, with their licences."""
import re
import subprocess
from pathlib import Path

# Every Linux with the GNU C library has these, so the manylinux standard leaves them out.
EVERYWHERE = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+|z))\.so")
# A header of each library whose code may be compiled into the module itself.
COMPILED_IN = ("boost/version.hpp", "lemon/core.h", "libfccp/csv.h", "nlohmann/json.hpp",
               "pybind11/pybind11.h")
INTRODUCTION = """\
cyclebench itself is under the MIT licence. This wheel also holds code of the Debian packages below,
each under the licence in the file of its name. Those files refer to the texts in common-licenses/.
The shared libraries are Debian's, changed only in their names, and may be replaced by others.
`apt-get source SOURCE=VERSION` fetches a package's source.

"""


class CannotCarry(Exception):
    pass


def output(*words: str | Path) -> str:
    try:
        return subprocess.run(words, capture_output=True, text=True).stdout
    except FileNotFoundError:
        raise CannotCarry(f"this system has no {words[0]}") from None


def needed_by(module: Path) -> dict[str, Path]:
    """By name, the libraries that the module loads from outside its own folder."""
    found = re.findall(r"^\s*(\S+) => (.*?)(?: \(0x\w+\))?$", output("ldd", module), re.MULTILINE)
    return {name: Path(path) for name, path in found
            if not EVERYWHERE.match(name) and not (module.parent / name).exists()}


def package_of(path: Path) -> str:
    """Debian 12 records some files of /usr/lib under /lib."""
    real = str(path.resolve())
    for line in output("dpkg-query", "--search", real, real.removeprefix("/usr")).splitlines():
        if not line.startswith("diversion "):
            return re.split(": |, ", line)[0]
    raise CannotCarry(f"{path} is from no Debian package, so its licence is not known")


def licences_of(paths: list[Path]) -> dict[str, bytes]:
    texts = {}
    listing = INTRODUCTION
    for package in sorted(set(map(package_of, paths))):
        name = package.partition(":")[0]
        text = texts[name] = Path("/usr/share/doc", name, "copyright").read_bytes()
        for common in re.findall(r"common-licenses/([\w.+-]*\w)", text.decode(errors="replace")):
            if (path := Path("/usr/share/common-licenses", common)).is_file():
                texts[f"common-licenses/{common}"] = path.read_bytes()
        listing += output("dpkg-query", "--show", "--showformat",
                          "${Package}: ${source:Package}=${source:Version}\\n", package)
    return texts | {"README": listing.encode()}


def carry(module: Path) -> dict[str, bytes]:
    """Copies the libraries into the module's folder, and returns their licences by file name.

    A process loads only one library of each name, and another package may need another version.
    So libgmp.so.10 becomes cb-gmp.so.10, in every file that names it. A name of the same length
    leaves the rest of the file in its place.
    """
    libraries = needed_by(module)
    headers = [Path("/usr/include", header) for header in COMPILED_IN]
    try:
        licences = licences_of([*libraries.values(), *filter(Path.exists, headers)])
    except OSError as error:
        raise CannotCarry(f"{error.filename}: {error.strerror}") from None
    renamed = {name: "cb-" + name[3:] for name in libraries}
    sources = {path.name: path for path in module.parent.glob("*.so*")}
    for name, source in (sources | libraries).items():
        code = source.read_bytes()
        for old, new in renamed.items():
            code = code.replace(f"{old}\0".encode(), f"{new}\0".encode())
        (module.parent / renamed.get(name, name)).write_bytes(code)
    return licences
