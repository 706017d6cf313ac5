"""The benchmark's baseline for an evaluation: Fmax alone, as a script with dictionaries would
compute it. It prints a line for each namespace.

usage: python3 fmax.py ONTOLOGY.obo TRUTH PREDICTIONS
"""
import re
import sys
from collections import defaultdict
from functools import cache
from pathlib import Path

Scores = dict[str, dict[str, float]]

namespaces: dict[str, str] = {}
parents: dict[str, list[str]] = {}


@cache
def lineage(term: str) -> frozenset[str]:
    return frozenset({term}.union(*(lineage(parent) for parent in parents[term]
                                    if namespaces[parent] == namespaces[term])))


def read_scores(path: str) -> dict[str, Scores]:
    """By namespace, protein and term. A line without a score has 1."""
    found: dict[str, Scores] = defaultdict(lambda: defaultdict(dict))
    with open(path) as file:
        for protein, term, *rest in map(str.split, file):
            score, own = float(rest[0]) if rest else 1, found[namespaces[term]][protein]
            for ancestor in lineage(term):
                if score > own.get(ancestor, 0):
                    own[ancestor] = score
    return found


def f_max(truth: Scores, predicted: Scores) -> float:
    sums = [[0.0, 0.0, 0] for _ in range(100)]
    for protein, true in truth.items():
        counts = [[0, 0] for _ in range(100)]
        for term, score in predicted[protein].items():
            counts[min(round(score * 100), 99)][term in true] += 1
        right = named = 0
        for level in range(99, 0, -1):
            right, named = right + counts[level][1], named + sum(counts[level])
            if named:
                for i, part in enumerate((right / named, right / len(true), 1)):
                    sums[level][i] += part
    return max(2 / (covered / precision + len(truth) / recall)
               for precision, recall, covered in sums if recall)


if __name__ == "__main__":
    for stanza in Path(sys.argv[1]).read_text().split("\n\n"):
        if stanza.startswith("[Term]"):
            term, namespace = re.findall(r"(?m)^(?:id|namespace): (\S+)", stanza)
            namespaces[term] = namespace
            parents[term] = re.findall(r"(?m)^(?:is_a:|relationship: part_of) (\S+)", stanza)
    truths, predictions = read_scores(sys.argv[2]), read_scores(sys.argv[3])
    for namespace in truths:
        print(namespace, f_max(truths[namespace], predictions[namespace]))
