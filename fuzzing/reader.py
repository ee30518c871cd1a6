"""Fuzz one reader, guided by coverage: `python -m fuzzing.reader NAME FOLDER [libFuzzer's flags]`.

FOLDER/NAME keeps the inputs worth changing further, and takes more of your own. FOLDER/found gets
one input for each place that crashes, and any that stalls.
"""

import sys
import traceback
from pathlib import Path

import atheris

from fuzzing.mutating import mutated

_OURS = ["solvers", "marking", "mdexam"]
# Measuring coverage slows a reader down several times.
_STALL_SECONDS, _MOST_BYTES = 30, 12_000


def main(name: str, folder: str, *flags: str) -> None:
    with atheris.instrument_imports(include=_OURS):
        from fuzzing.targets import TARGETS

        target = TARGETS[name]
        seeds = [seed for seed in target.seeds() if len(seed) <= _MOST_BYTES]
        # Some readers are imported only when their format is met.
        for seed in seeds:
            target.read(seed)
    corpus, found = Path(folder, name), Path(folder, "found")
    for needed in (corpus, found):
        needed.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        (corpus / f"seed-{number}").write_bytes(seed)

    def read(data: bytes) -> None:
        try:
            target.read(data)
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            last = [frame for frame in frames if "site-packages" not in frame.filename][-1]
            file = found / f"{name}-{type(error).__name__}-{Path(last.filename).stem}-{last.lineno}"
            if not file.exists():
                file.write_bytes(data)
                traceback.print_exc()

    limits = [f"-max_len={_MOST_BYTES}", f"-timeout={_STALL_SECONDS}", "-verbosity=0"]
    output = [f"-artifact_prefix={found}/{name}-", "-print_final_stats=1"]
    atheris.Setup([name, str(corpus), *limits, *output, *flags], read, custom_mutator=mutated)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
