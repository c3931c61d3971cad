"""Mutate every worked solution mechanically, and list the mutants that the judge lets through.

Run from the project's root: python benchmarks/judge_mutants.py [ID...]
It fails unless the survivors are exactly those that equivalent_mutants.toml explains.
"""

import ast
import sys
import tomllib
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from copy import deepcopy
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from answers import SOLUTIONS, functions_of
from grasshop import check

SWAPS = {
    ast.Add: [ast.Sub], ast.Sub: [ast.Add], ast.Mult: [ast.Add], ast.Div: [ast.FloorDiv],
    ast.FloorDiv: [ast.Div], ast.Mod: [ast.FloorDiv], ast.Pow: [ast.Mult],
    ast.And: [ast.Or], ast.Or: [ast.And], ast.Eq: [ast.NotEq], ast.NotEq: [ast.Eq],
    ast.Lt: [ast.LtE, ast.Gt], ast.LtE: [ast.Lt, ast.Gt], ast.Gt: [ast.GtE, ast.Lt],
    ast.GtE: [ast.Gt, ast.Lt],
}  # fmt: skip
SIMPLE = ast.Assign | ast.AugAssign | ast.Expr | ast.Return | ast.Raise | ast.Break | ast.If


def variants(node: ast.AST) -> Iterator[ast.AST]:
    """Another operator, constant or bound; or no statement at all."""
    if isinstance(node, ast.BinOp | ast.AugAssign | ast.BoolOp):
        for other in SWAPS.get(type(node.op), []):
            yield type(node)(**vars(node) | {"op": other()})
    if isinstance(node, ast.Compare):
        for at, op in enumerate(node.ops):
            for other in SWAPS.get(type(op), []):
                ops = [*node.ops[:at], other(), *node.ops[at + 1 :]]
                yield ast.Compare(node.left, ops, node.comparators)
    if isinstance(node, ast.UnaryOp):
        yield node.operand
    if isinstance(node, ast.Constant) and type(node.value) in (int, float):
        step = 0.25 if node.value % 1 else 1
        yield from (ast.Constant(node.value + change) for change in (step, -step))
    if isinstance(node, ast.Call) and ast.unparse(node.func) in ("range", "rng.integers"):
        for op in (ast.Add, ast.Sub):
            bound = ast.BinOp(node.args[-1], op(), ast.Constant(1))
            yield ast.Call(node.func, [*node.args[:-1], bound], node.keywords)
    if isinstance(node, SIMPLE) and not isinstance(getattr(node, "value", None), ast.Constant):
        yield ast.Pass()


def mutants(source: str) -> Iterator[tuple[str, str]]:
    """Each as the line that it changes to, and its whole source."""
    tree = ast.parse(source)
    original = ast.unparse(tree).split("\n")
    given = {n for f in tree.body if getattr(f, "name", "") == "shipped" for n in ast.walk(f)}
    for place, node in enumerate(ast.walk(tree)):
        for variant in () if node in given else variants(node):
            mutant = deepcopy(tree)
            target = list(ast.walk(mutant))[place]
            target.__class__, target.__dict__ = type(variant), deepcopy(vars(variant))
            text = ast.unparse(ast.fix_missing_locations(mutant))
            old, new = next(
                p for p in zip(original, text.split("\n"), strict=False) if p[0] != p[1]
            )
            yield f"no {old.strip()}" if isinstance(variant, ast.Pass) else new.strip(), text


def survives(exercise: str, source: str) -> bool:
    return check(exercise, *functions_of(exercise, source), seed=1).status == "right"


def main(exercises: list[str]) -> int:
    known = tomllib.loads(Path(__file__).with_name("equivalent_mutants.toml").read_text("utf-8"))
    total = survived = surprises = 0
    with ProcessPoolExecutor() as pool:
        for exercise in exercises:
            made = list(mutants(SOLUTIONS[exercise]))
            fates = pool.map(survives, [exercise] * len(made), [source for _, source in made])
            lines = [line for (line, _), fate in zip(made, fates, strict=True) if fate]
            total, survived = total + len(made), survived + len(lines)
            print(f"{exercise}: {len(lines)} of {len(made)} survive", flush=True)
            for line in sorted(set(lines) ^ known.get(exercise, {}).keys()):
                print(f"  {'unexplained' if line in lines else 'explained, but caught'}: {line}")
                surprises += 1
    print(f"{survived} of {total} survive; {surprises} surprises")
    return bool(surprises)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or list(SOLUTIONS)))
