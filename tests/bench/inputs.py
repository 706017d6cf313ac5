"""Seeded inputs for the benchmark. Each function writes files and returns their paths, or, if
its name ends in _lines, yields the lines of a tool's table of n rows."""
import json
import random
import re
from collections import defaultdict
from itertools import accumulate, zip_longest
from pathlib import Path
from typing import Callable, Iterable, Iterator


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


def random_sets(folder: Path, n_sets: int) -> Path:
    """Sets of 8,000 of 20,000 genes."""
    chance = random.Random(12)
    members = {s: chance.sample(range(20_000), 8_000) for s in range(n_sets)}
    return write_gmt(folder / f"random-{n_sets}.gmt", members)


def as_lists(gmt: Path) -> list[Path]:
    """A plain list for each set."""
    paths = []
    for line in gmt.read_text().splitlines():
        name, _, *members = line.split("\t")
        paths.append(gmt.with_name(f"{name}.txt"))
        paths[-1].write_text("\n".join(members) + "\n")
    return paths


def cluster_markers(folder: Path) -> Path:
    """Five marker genes for each of 24 clusters, one of which two clusters share."""
    members = {s: list(range(5 * s, 5 * s + 5)) for s in range(24)}
    members[17][0] = members[3][0]
    return write_gmt(folder / "markers.gmt", members)


def folder_of_lists(folder: Path, n_lists: int) -> Path:
    """Lists of 30 of 5,000 genes."""
    chance = random.Random(11)
    lists = folder / "lists"
    lists.mkdir()
    for i in range(n_lists):
        genes = chance.sample(range(5000), 30)
        (lists / f"list{i:04}.txt").write_text("".join(f"GENE{gene}\n" for gene in genes))
    return lists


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


def namespace_of(folder: Path, ontology: Path, namespace: str) -> Path:
    """The ids, names and is_a links of the terms in one namespace."""
    stanzas = [stanza for stanza in ontology.read_text().split("\n\n")
               if stanza.startswith("[Term]") and f"\nnamespace: {namespace}\n" in stanza
               and "\nis_obsolete: true" not in stanza]
    path = folder / f"{namespace}.obo"
    path.write_text("".join("[Term]\n" + "".join(re.findall(r"(?m)^(?:id|name|is_a): .*\n", s + "\n"))
                            for s in stanzas))
    return path


def part_of_graph(folder: Path, ontology: Path, n_terms: int) -> tuple[Path, Path]:
    """Random terms with their ancestors: as OBO, and for dot with the same layers."""
    parents = {ids[0]: ids[1:] for stanza in ontology.read_text().split("[Term]")[1:]
               for ids in [re.findall(r"(?m)^(?:id|is_a): (\S+)", stanza)]}
    layers: dict[str, int] = {}

    def add(term: str) -> int:
        if term not in layers:
            layers[term] = max((add(parent) + 1 for parent in parents[term]), default=0)
        return layers[term]

    chance = random.Random(4)
    while len(layers) < n_terms:
        add(chance.choice(list(parents)))

    obo, dot = folder / "part.obo", folder / "part.dot"
    obo.write_text("".join(f"[Term]\nid: {t}\n" + "".join(f"is_a: {p}\n" for p in parents[t])
                           for t in layers))
    dot.write_text("digraph {" + "".join(f'"{p}" -> "{t}" [minlen={layers[t] - layers[p]}];'
                                         for t in layers for p in parents[t]) + "}")
    return obo, dot


def of_shape(folder: Path, name: str, n: int) -> Path:
    """n elements in six sets, n annotations, or a chain of n terms, by the file's name."""
    chance = random.Random(5)
    masks = [chance.randrange(1, 64) for _ in range(n)]
    sets = {f"set{s}": [f"g{i}" for i, mask in enumerate(masks) if mask >> s & 1] for s in range(6)}
    owl = "http://www.w3.org/2002/07/owl#"
    writers: dict[str, Callable[[], Iterable[str]]] = {
        "columns.csv": lambda: map(",".join, [sets, *zip_longest(*sets.values(), fillvalue="")]),
        "long.tsv": lambda: ["gene\tset", *(f"{g}\t{s}" for s in sets for g in sets[s])],
        "matrix.csv": lambda: ["gene," + ",".join(sets),
                               *(f"g{i}," + ",".join(f"{m:06b}") for i, m in enumerate(masks))],
        "one-line.ivenn": lambda: ["".join(f"{s}:{','.join(sets[s])};" for s in sets)],
        "sets.gmt": lambda: ("\t".join([s, "", *sets[s]]) for s in sets),
        "genes.gaf": lambda: ["!gaf-version: 2.2", *(
            f"DB\t{i // 20}\tg{i // 20}\tenables\tGO:{chance.randrange(5000):07}\tR\tIDA\t\tF"
            + "\t" * 8 for i in range(n))],
        "chain.obo": lambda: (f"[Term]\nid: X:{i}" + f"\nis_a: X:{i - 1}" * (i > 0) for i in range(n)),
        "chain.owx": lambda: [f'<Ontology xmlns="{owl}">', *(
            f'<Declaration><Class IRI="#{i}"/></Declaration>'
            f'<SubClassOf><Class IRI="#{i}"/><Class IRI="#{i - 1}"/></SubClassOf>'
            for i in range(n)), "</Ontology>"],
        "chain.owl": lambda: [
            f'<r:RDF xmlns="{owl}" xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"'
            ' xmlns:s="http://www.w3.org/2000/01/rdf-schema#">',
            *(f'<Class r:about="#{i}"><s:subClassOf r:resource="#{i - 1}"/></Class>'
              for i in range(n)), "</r:RDF>"],
    }
    (folder / name).write_text("\n".join(writers[name]()) + "\n")
    return folder / name


def deseq2_lines(chance: random.Random, n: int) -> Iterator[str]:
    """As write.csv() saves it. A fifth of the genes respond, each to half of the treatments."""
    yield '"","baseMean","log2FoldChange","lfcSE","stat","pvalue","padj"'
    for i in range(n):
        p = chance.random() ** (12 if i % 5 == 0 and chance.random() < 0.5 else 0.3)
        numbers = [chance.expovariate(0.002), chance.gauss(0, 1.5), chance.random(),
                   chance.gauss(0, 3), p / 3]
        yield (f'"ENSG{i:011}",' + ",".join(f"{x:.15g}" for x in numbers)
               + ("," + f"{p:.15g}" if i % 7 else ",NA"))


def bed_lines(chance: random.Random, n: int) -> Iterator[str]:
    """Unsorted peaks, each at one of 2n sites that all files share."""
    for i, site in enumerate(chance.sample(range(2 * n), n)):
        start = site // 22 * 3000 + chance.randrange(200)
        yield f"chr{site % 22 + 1}\t{start}\t{start + chance.randint(250, 900)}\tpeak{i}\t{i % 1000}\t."


def vcf_lines(chance: random.Random, n: int) -> Iterator[str]:
    yield "##fileformat=VCFv4.3\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO"
    for site in sorted(chance.sample(range(2 * n), n)):
        yield f"chr1\t{100 * site + 1}\t.\tA\tC\t50\tPASS\tDP={chance.randrange(99)}"


def otu_lines(chance: random.Random, n: int) -> Iterator[str]:
    yield "#OTU ID\t" + "\t".join(f"S{s}" for s in range(12))
    for i in range(n):
        yield f"OTU{i}\t" + "\t".join(str(max(0, chance.randint(-50, 50))) for _ in range(12))


def go_map_lines(chance: random.Random, n: int) -> Iterator[str]:
    for i in range(n):
        yield f"g{i}\t" + ", ".join(f"GO:{chance.randrange(5000):07}" for _ in range(4))


def json_lines(chance: random.Random, n: int) -> Iterator[str]:
    yield json.dumps({f"set{s}": [f"g{i}" for i in range(n) if chance.random() < 0.3]
                      for s in range(6)})


def of_tool(folder: Path, name: str, lines: Callable[[random.Random, int], Iterator[str]], n: int,
            n_files: int = 1) -> list[Path]:
    """Files of one kind, each from a seed of its own."""
    paths = [folder / f"{i}-{name}" for i in range(n_files)]
    for i, path in enumerate(paths):
        path.write_text("\n".join(lines(random.Random(i), n)) + "\n")
    return paths


def evaluation(folder: Path, ontology: Path, n_proteins: int, n_models: int) -> tuple[Path, list[Path]]:
    """A truth with 1 to 8 terms a protein, and models with 334 lines a protein. Their guesses come
    from all the ontology, the first terms most often, and each holds about half of the true terms."""
    chance = random.Random(7)
    terms = [re.search(r"(?m)^id: (\S+)", stanza)[1] for stanza in ontology.read_text().split("\n\n")
             if stanza.startswith("[Term]") and "\nis_obsolete: true" not in stanza]
    chance.shuffle(terms)
    weights = list(accumulate(1 / (rank + 10) for rank in range(len(terms))))
    truth = {f"T{p:07}": chance.choices(terms, cum_weights=weights, k=chance.randint(1, 8))
             for p in range(n_proteins)}
    paths = [folder / f"{name}-{n_proteins}.tsv" for name in ["truth", *range(n_models)]]
    paths[0].write_text("".join(f"{p}\t{term}\n" for p, own in truth.items() for term in own))
    for path in paths[1:]:
        with open(path, "w") as file:
            for protein, own in truth.items():
                lines = [(term, chance.random()) for term in own if chance.random() < 0.5]
                lines += [(term, chance.random() ** 4)
                          for term in chance.choices(terms, cum_weights=weights, k=334 - len(lines))]
                file.writelines(f"{protein}\t{term}\t{max(s, 0.01):.2f}\n" for term, s in lines)
    return paths[0], paths[1:]


def annotated_lists(folder: Path, ontology: Path, n_genes: int, n_lines: int,
                    list_size: int) -> tuple[Path, Path]:
    """Three lists of symbols, and a GAF whose lines are as long as real ones. A term's share of
    the annotations falls with its rank."""
    chance = random.Random(14)
    terms = re.findall(r"^id: (GO:\d+)$", ontology.read_text(), re.M)
    chance.shuffle(terms)
    drawn = chance.choices(terms, [1 / (rank + 20) for rank in range(len(terms))], k=n_lines)

    gaf = folder / f"genes-{n_lines}.gaf"
    with open(gaf, "w") as file:
        file.write("!gaf-version: 2.2\n")
        for line, term in enumerate(drawn):
            gene = line * n_genes // n_lines
            file.write(f"UniProtKB\tP{gene:05}\tGENE{gene:011}\tinvolved_in\t{term}\tPMID:{line:08}\t"
                       f"{chance.choice(('IDA', 'IEA', 'IBA'))}\tInterPro:IPR000001\tP\t"
                       f"Uncharacterized protein {gene}\tOLD{gene}|ALIAS{gene // 2}\tprotein\t"
                       "taxon:9606\t20240101\tUniProt\t\t\n")

    pool = chance.sample(range(n_genes), 3 * list_size)
    lists = {s: chance.sample(pool, list_size * 3 // 2) for s in range(3)}
    return write_gmt(folder / f"lists-{n_lines}.gmt", lists), gaf
