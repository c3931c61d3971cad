"""`grasshop sample`: write a random graph's edges to a file or the screen, a chunk at a time."""

import gzip
import secrets
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from io import BufferedIOBase
from pathlib import Path

from tqdm import tqdm

from grasshop.cli.numbers import read_list, read_matrix
from grasshop.safe_writing import new_file
from lesson_lib.models.base import Model
from lesson_lib.models.bter import BTER
from lesson_lib.models.classic import BlockModel, ChungLu, ErdosRenyi, Kronecker
from lesson_lib.models.fixed_edges import FixedEdges
from lesson_lib.models.mixed import MixedKronecker
from lesson_lib.models.multifractal import Multifractal
from lesson_lib.validation.checks import whole


def run(options: Namespace) -> int:
    model = _model(options)
    seed = secrets.randbelow(10**9) if options.seed is None else whole("--seed", options.seed)
    chunks = model.sample_chunks(seed, directed=not options.undirected, loops=not options.no_loops)
    out: Path | None = options.out
    if out and out.exists():
        raise FileExistsError(f"{out} exists: move it, or choose another --out")
    line = b"%d,%d\n" if out and ".csv" in out.suffixes else b"%d\t%d\n"
    kind = "undirected" if options.undirected else "directed"
    expected = round(model._about(not options.undirected))
    try:
        with (
            _new_file(out) if out else nullcontext(sys.stdout.buffer) as file,
            tqdm(total=expected, unit=" edges", unit_scale=True) as bar,
        ):
            title = f"# {type(model).__name__}, {kind}, {model.num_nodes} nodes, seed {seed}\n"
            file.write(title.encode())
            for chunk in chunks:
                file.write(line * len(chunk) % tuple(chunk.ravel().tolist()))
                bar.update(len(chunk))
            file.flush()
            bar.total = bar.n
    except KeyboardInterrupt:
        return 130
    return 0


@contextmanager
def _new_file(path: Path) -> Iterator[BufferedIOBase]:
    """Open a binary file for writing, which gets the name `path` only when it is complete.

    Part of a sample would look like a whole one. A name that ends in .gz gives a gzip file.
    """
    try:
        with new_file(path) as draft, draft.open("wb") as file:
            if path.suffix == ".gz":
                with gzip.GzipFile(path.name, "wb", compresslevel=1, fileobj=file) as compressed:
                    yield compressed
            else:
                yield file
    except OSError as error:  # the user does not know the name of the draft
        raise OSError(error.errno, error.strerror, str(path)) from None


def _model(options: Namespace) -> Model:
    """Return the random graph model that the command's options describe."""
    match options.model:
        case "er":
            return ErdosRenyi(options.n, options.p)
        case "gnm" | "fixed-edges":
            return FixedEdges(options.n, options.m)
        case "sbm":
            return BlockModel(read_list("--sizes", options.sizes), read_matrix("--Q", options.Q))
        case "chung-lu":
            return ChungLu(read_list("--degrees", options.degrees), options.clip)
        case "mixed":
            return MixedKronecker(read_matrix("--K", options.K), options.k, options.realised)
        case "bter":
            degrees = read_list("--degrees", options.degrees)
            each = read_list("--clustering", options.clustering)
            return BTER(degrees, each[0] if len(each) == 1 else each)
        case "multifractal":
            lengths = None if options.lengths is None else read_list("--lengths", options.lengths)
            return Multifractal(options.n, read_matrix("--K", options.K), options.k, lengths)
    return Kronecker(read_matrix("--K", options.K), options.k)
