"""A partition of the vertices 0..n-1, as each vertex's class number."""

from collections.abc import Hashable, Iterable, Sequence

type Partition = tuple[int, ...]
"""Classes are numbered from 0 in order of first appearance, so equal partitions are equal."""


def canonical(colors: Iterable[Hashable]) -> Partition:
    names: dict[Hashable, int] = {}
    return tuple(names.setdefault(color, len(names)) for color in colors)


def class_count(partition: Partition) -> int:
    return max(partition, default=-1) + 1


def classes_of[Label](partition: Partition, labels: Sequence[Label]) -> list[list[Label]]:
    classes: list[list[Label]] = [[] for _ in range(class_count(partition))]
    for label, color in zip(labels, partition, strict=True):
        classes[color].append(label)
    return classes


def refined(partition: Partition, count: int) -> Partition:
    """Move vertices into classes of their own until there are `count` classes, or n."""
    colors, used = list(partition), class_count(partition)
    seen = set()
    for v, color in enumerate(partition):
        if color in seen and used < count:
            colors[v], used = used, used + 1
        seen.add(color)
    return canonical(colors)
