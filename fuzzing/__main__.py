"""Fuzz the readers and the API in turn. The exit status is 1 if anything is found."""

import argparse
import subprocess
import sys
from pathlib import Path

from fuzzing.api import fuzz_api
from fuzzing.targets import TARGETS

_NAMES = [*TARGETS, "api"]


def main() -> int:
    parser = argparse.ArgumentParser("python -m fuzzing", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=_NAMES, default=_NAMES)
    parser.add_argument("--seconds", type=int, default=120, help="for each reader, and each role")
    parser.add_argument("--folder", type=Path, default=Path(".fuzzing"))
    options, failed = parser.parse_args(), []
    if options.seconds < 1:
        parser.error("--seconds is at least 1")
    for name in options.only:
        print(f"Fuzzing {name}.", flush=True)
        if name == "api":
            is_sound = fuzz_api(options.seconds, options.folder)
        else:
            found = options.folder / "found"
            command = [sys.executable, "-m", "fuzzing.reader", name, options.folder]
            # What an earlier run found is tried again, and comes back if it still fails.
            for file in found.glob(f"{name}-*"):
                file.replace(options.folder / name / file.name)
            status = subprocess.call([*command, f"-max_total_time={options.seconds}"])
            is_sound = status == 0 and not any(found.glob(f"{name}-*"))
        failed += [] if is_sound else [name]
    print(f"Faults in: {', '.join(failed)}. See {options.folder}." if failed else "Nothing found.")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
