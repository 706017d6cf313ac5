"""Seeded inputs for the benchmark. Each function writes a file and returns its path."""
import random
from collections import defaultdict
from pathlib import Path


def write_gmt(path: Path, members: dict[int, list[int]]) -> Path:
    with open(path, "w") as file:
        for s, ids in sorted(members.items()):
            file.write(f"set {s}\t\t" + "\t".join(f"GENE{i:011}" for i in ids) + "\n")
    return path


def six_genomes(folder: Path) -> Path:
    """23,143 gene families in six sets, a third of them in all, as in D'Hont et al. 2012."""
    chance = random.Random(1)
    weights = [chance.paretovariate(1.2) for _ in range(62)]
    masks = [63] * 7674 + chance.choices(range(1, 63), weights, k=23143 - 7674)
    members = {s: [i for i, mask in enumerate(masks) if mask >> s & 1] for s in range(6)}
    return write_gmt(folder / "genomes.gmt", members)


def many_elements(folder: Path, n_elements: int, n_sets: int = 30) -> Path:
    """Elements from 200 classes of falling size, each of 1 to 8 sets; a fifth have a stray set."""
    chance = random.Random(2)
    classes = [chance.sample(range(n_sets), chance.randint(1, 8)) for _ in range(200)]
    kinds = chance.choices(classes, [1 / rank for rank in range(1, 201)], k=n_elements)
    members: dict[int, list[int]] = defaultdict(list)
    for i, kind in enumerate(kinds):
        for s in kind + [chance.randrange(n_sets)] * (chance.random() < 0.2):
            members[s].append(i)
    return write_gmt(folder / f"many-{n_elements}.gmt", members)


def many_columns(folder: Path, n_columns: int, n_sets: int = 300) -> Path:
    """Sets that each follow one class of the elements, with noise."""
    chance = random.Random(3)
    members = {}
    for s in range(n_sets):
        period = chance.randint(3, 12)
        phase = chance.randrange(period)
        members[s] = [e for e in range(n_columns)
                      if chance.random() < (0.85 if e % period == phase else 0.03)]
    return write_gmt(folder / f"columns-{n_columns}.gmt", members)


def random_areas(folder: Path, n_sets: int) -> Path:
    """2.5 regions a set, each of 1 to 4 sets and of size 1 to 10, as in Wybrow et al. 2021."""
    chance = random.Random(n_sets)
    regions = {(s,): 1 for s in range(n_sets) if chance.random() < 0.3}
    while len(regions) < 2.5 * n_sets or len(set().union(*regions)) < n_sets:
        regions[tuple(sorted(chance.sample(range(n_sets), chance.randint(1, min(4, n_sets)))))] = 1
    path = folder / f"areas-{n_sets}.txt"
    path.write_text("".join(" ".join(f"set{s}" for s in region) + f" {chance.randint(1, 10)}\n"
                            for region in regions))
    return path
