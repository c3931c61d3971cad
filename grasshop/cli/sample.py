"""`grasshop sample`: stream a model's edge list to a file."""

import gzip
import secrets
import sys
from argparse import Namespace
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from typing import Any

from tqdm import tqdm

from grasshop.cli.numbers import read_list, read_matrix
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
    opener: Any = partial(gzip.open, compresslevel=1) if out and out.suffix == ".gz" else open
    separator = b"," if out and ".csv" in out.suffixes else b"\t"
    kind = "undirected" if options.undirected else "directed"
    expected = round(model._about(not options.undirected))
    try:
        with (
            opener(out, "xb") if out else nullcontext(sys.stdout.buffer) as file,
            tqdm(total=expected, unit=" edges", unit_scale=True) as bar,
        ):
            title = f"# {type(model).__name__}, {kind}, {model.num_nodes} nodes, seed {seed}\n"
            file.write(title.encode())
            for chunk in chunks:
                file.write(
                    (b"%d" + separator + b"%d\n") * len(chunk) % tuple(chunk.ravel().tolist())
                )
                bar.update(len(chunk))
            file.flush()
            bar.total = bar.n
    except KeyboardInterrupt:
        if out:  # half a sample looks like a whole one, and is not exact
            out.unlink()
        return 130
    return 0


def _model(options: Namespace) -> Model:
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
