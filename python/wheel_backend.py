"""The hooks through which pip builds the package (PEP 517).

CMake does the building, and this only packs what it installs. Debian 12 has no build backend for
CMake that works without further Python packages, and with this one a bare virtual environment
needs none. With CYCLEBENCH_BUILD set to a folder in which `make python` has run for the same
version of Python, that build is packed instead of a new one. Run as a script, it writes the wheel
into the folder that it is given.
"""
import base64
import hashlib
import io
import os
import platform
import re
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path
from typing import Any

from carried_libraries import CannotCarry, carry

ROOT = Path(__file__).absolute().parent.parent
VERSION = re.findall(r"project\(cyclebench VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
STEM = f"cyclebench-{VERSION}"
SOURCES = ("CMakeLists.txt", "LICENSE", "README.md", "pyproject.toml", "algorithms", "cmake",
           "datasets/CMakeLists.txt", "datasets/*.?pp", "datasets/formats", "datasets/generators",
           "datasets/manifest.csv", "harness/answers", "harness/experiments", "plots", "python")


def metadata() -> bytes:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    lines = ["Metadata-Version: 2.2", f"Name: {project['name']}", f"Version: {VERSION}",
             f"Summary: {project['description']}", f"License: {project['license']['text']}",
             f"Requires-Python: {project['requires-python']}"]
    for extra, packages in project["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        lines += [f"Requires-Dist: {package}; extra == '{extra}'" for package in packages]
    return "".join(line + "\n" for line in lines).encode()


def wheel_tag(portable: bool) -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    system = sysconfig.get_platform()
    if portable:
        system = system.replace("linux", f"manylinux_{platform.libc_ver()[1]}")
    return f"{python}-{python}{sys.abiflags}-" + re.sub("[-.]", "_", system)


def cmake(*words: str | Path) -> None:
    try:
        subprocess.run(["cmake", *words], check=True)
    except (FileNotFoundError, subprocess.CalledProcessError) as error:
        sys.exit(f"{error}\nOn Debian, `make python-packages` in the checkout installs all that "
                 "the build needs.")


def installed(scratch: Path) -> Path:
    """Returns the compiled module, which lies in the package's folder."""
    build = Path(os.environ.get("CYCLEBENCH_BUILD", scratch / "build"))
    if "CYCLEBENCH_BUILD" not in os.environ:
        cmake("-S", ROOT, "-B", build, "-DCYCLEBENCH_HARNESS=OFF", "-DCYCLEBENCH_PYTHON=ON",
              f"-DPython_EXECUTABLE={sys.executable}")
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", len(os.sched_getaffinity(0)))
        cmake("--build", build, "--target", "cyclebench_python", "--parallel", str(jobs))
    for component in ("python", "wheel"):
        cmake("--install", build, "--prefix", scratch / "prefix", "--component", component)
    package = next((scratch / "prefix").rglob("py.typed")).parent
    module = package / f"_native{sysconfig.get_config_var('EXT_SUFFIX')}"
    if not module.exists():
        sys.exit(f"{build} was built for another version of Python")
    return module


def description(tag: str, licences: dict[str, bytes]) -> dict[str, bytes]:
    wheel = f"Wheel-Version: 1.0\nGenerator: {STEM}\nRoot-Is-Purelib: false\nTag: {tag}\n"
    files = {"METADATA": metadata(), "WHEEL": wheel.encode(),
             "LICENSE": (ROOT / "LICENSE").read_bytes()}
    files |= {f"licenses/{name}": text for name, text in licences.items()}
    return {f"{STEM}.dist-info/{name}": content for name, content in files.items()}


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
    return f"{name},sha256={digest.decode()},{len(content)}\n"


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: Any = None) -> str:
    Path(metadata_directory, f"{STEM}.dist-info").mkdir(exist_ok=True)
    Path(metadata_directory, f"{STEM}.dist-info/METADATA").write_bytes(metadata())
    return f"{STEM}.dist-info"


def build_wheel(wheel_directory: str, config_settings: Any = None,
                metadata_directory: str | None = None) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        module = installed(Path(scratch))
        try:
            licences = carry(module)
        except CannotCarry as reason:
            print(f"note: the wheel needs this machine's libraries: {reason}", file=sys.stderr)
            licences = {}
        files = {str(path.relative_to(module.parents[1])): path.read_bytes()
                 for path in sorted(module.parent.rglob("*")) if path.is_file()}
    tag = wheel_tag(portable=bool(licences))
    files |= description(tag, licences)
    record = f"{STEM}.dist-info/RECORD"
    files[record] = "".join([*map(record_line, files, files.values()), f"{record},,\n"]).encode()
    path = Path(wheel_directory, f"{STEM}-{tag}.whl")
    with zipfile.ZipFile(path, "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path.name


def build_sdist(sdist_directory: str, config_settings: Any = None) -> str:
    path = Path(sdist_directory, f"{STEM}.tar.gz")
    with tarfile.open(path, "w:gz") as archive:
        for source in sorted(source for pattern in SOURCES for source in ROOT.glob(pattern)):
            archive.add(source, f"{STEM}/{source.relative_to(ROOT)}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        info = tarfile.TarInfo(f"{STEM}/PKG-INFO")
        info.size = len(metadata())
        archive.addfile(info, io.BytesIO(metadata()))
    return path.name


if __name__ == "__main__":
    print("Wrote", Path(sys.argv[1], build_wheel(sys.argv[1])))
