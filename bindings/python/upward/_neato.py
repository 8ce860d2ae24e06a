"""PNG and PDF for a build without Graphviz's library, such as the self-contained wheel."""

import shutil
import subprocess

# The same limits as with the library: Cairo takes no longer side, and memory no more pixels.
_LONGEST_SIDE = 30_000
_MOST_PIXELS = 50e6


def paint(dot: bytes, format: str, size: tuple[int, int]) -> bytes:
    """Has Graphviz's program paint DOT that has positions. `size` is in points."""
    program = shutil.which("neato")
    if program is None:
        raise RuntimeError(
            f"{format.upper()} needs Graphviz's program neato. Install Graphviz, as with "
            "'apt install graphviz' or 'conda install graphviz', or save the picture as SVG."
        )
    command = [program, "-n2", f"-T{format}", "-Gmargin=0"]
    if format == "png":
        width, height = (length + 8 for length in size)
        scale = min(2, _LONGEST_SIDE / max(width, height), (_MOST_PIXELS / width / height) ** 0.5)
        command.append(f"-Gdpi={72 * scale}")
    done = subprocess.run(command, input=dot, capture_output=True)
    if done.returncode != 0 or not done.stdout:
        raise RuntimeError(f"Graphviz failed: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout
