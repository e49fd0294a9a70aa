"""Square matrices: NumPy's, SciPy's, and DataFrames whose rows and columns are named for nodes."""
from typing import Any

import numpy

from ._errors import InvalidInput, note
from ._table import Reading, Table, is_a, numbers_of


def require_square(shape: tuple[int, ...]) -> None:
    if len(shape) != 2 or shape[0] != shape[1]:
        raise InvalidInput(f"an array of shape {shape} is no square matrix; pass edges as "
                           "{'source': ..., 'target': ..., 'weight': ...}")


def can_hold(dtype: Any, number: Any) -> bool:
    """To compare a number with floats, NumPy 2 first rounds it to their type, even an integer."""
    if dtype.kind != "f" or type(number) not in (int, float):
        return True
    if abs(number) > float(numpy.finfo(dtype).max):
        return False
    return isinstance(number, float) or dtype.itemsize >= 8 or int(dtype.type(number)) == number


def are_arcs(entries: Any, reading: Reading) -> Any:
    """Per entry, whether it is an arc."""
    if entries.dtype.kind not in "biufO":
        raise TypeError(f"the matrix is of type {entries.dtype}, not of real numbers")
    if entries.dtype.kind == "O":
        kept = (entries != numpy.inf) & (entries != -numpy.inf)
    else:
        kept = ~numpy.isinf(entries)
    if reading.no_arc is not None and can_hold(entries.dtype, reading.no_arc):
        is_nan = reading.no_arc != reading.no_arc
        kept &= entries == entries if is_nan else entries != reading.no_arc
    if reading.rates or reading.weight is None:
        kept &= entries != 0
    return kept


def add_transits(table: Table, reading: Reading) -> Table:
    """From a second matrix, at the places of the arcs."""
    matrix = reading.transit
    if matrix is None or isinstance(matrix, str):
        if not reading.does_without_transits():
            raise TypeError("for a matrix, transit= is a second matrix")
        return table
    if is_a(matrix, "pandas", "DataFrame") and is_a(table.nodes, "pandas", "Index"):
        matrix = matrix.reindex(index=table.nodes, columns=table.nodes)
    matrix = matrix.tocsr() if hasattr(matrix, "tocsr") else numpy.asarray(matrix)
    if matrix.shape != (len(table.nodes),) * 2:
        raise InvalidInput(f"the transits have the shape {matrix.shape}, unlike the weights")
    if not len(table.heads):
        return table
    if hasattr(matrix, "indptr") and numpy.array_equal(
            matrix.indptr, table.tails) and numpy.array_equal(matrix.indices, table.heads):
        entries = matrix.data
    else:
        tails = numpy.repeat(numpy.arange(len(table.nodes)), numpy.diff(table.tails))
        entries = numpy.asarray(matrix[tails, table.heads]).ravel()
    table.transits = numbers_of(entries, "transit")
    return table


def by_rows(nodes: Any, starts: Any, heads: Any, entries: Any, reading: Reading) -> Table:
    reading.require_unnamed("weight", "source", "target")
    weights = None if reading.weight is None else numbers_of(entries, "weight")
    return add_transits(Table(nodes, numpy.ascontiguousarray(starts),
                              numpy.ascontiguousarray(heads), weights, None, by_rows=True), reading)


def from_dense(given: Any, reading: Reading, nodes: Any = None) -> Table:
    matrix = numpy.asarray(given)
    require_square(matrix.shape)
    if matrix.dtype.kind == "b" and reading.weight is not None:
        raise TypeError("a matrix of booleans has no weights; weight=None makes each True an arc "
                        "of weight 1")
    kept = are_arcs(matrix, reading)
    if is_a(given, "numpy.ma", "MaskedArray"):
        kept &= ~given.mask
    size = len(matrix)
    heads = numpy.broadcast_to(numpy.arange(size, dtype="i4"), matrix.shape)
    nodes = range(size) if nodes is None else nodes
    if not kept.all():
        starts = numpy.append(0, numpy.cumsum(numpy.count_nonzero(kept, axis=1)))
        return by_rows(nodes, starts, heads[kept], matrix[kept], reading)
    if reading.no_arc is None and size > 1 and not matrix.diagonal().any():
        note("the matrix has zeros on its diagonal, and each 0 is an arc of weight 0; "
             "no_arc=0 makes it no arc, and no_arc=inf says that it is meant")
    return by_rows(nodes, numpy.arange(size + 1) * size, heads.ravel(), matrix.ravel(), reading)


def from_labelled(frame: Any, reading: Reading) -> Table:
    """The rows and the columns may come in different orders."""
    frame = frame[frame.index]
    alike = all(is_a(dtype, "numpy", "dtype") for dtype in frame.dtypes) and len(
        set(frame.dtypes)) == 1  # Or else large integers could become floats.
    return from_dense((frame if alike else frame.astype(object).where(frame.notna(), numpy.nan))
                      .to_numpy(), reading, frame.index)


def from_sparse(given: Any, reading: Reading) -> Table:
    """Each stored entry is an arc. Entries at one place add up, as everywhere in SciPy."""
    require_square(given.shape)
    matrix = given.tocsr()
    if given.format == "bsr":
        matrix.eliminate_zeros()  # They fill up its blocks.
    if not matrix.has_canonical_format:
        matrix = matrix.copy()
        matrix.sum_duplicates()
    starts, heads, entries = matrix.indptr, matrix.indices[:matrix.nnz], matrix.data[:matrix.nnz]
    kept = are_arcs(entries, reading)
    if not kept.all():
        starts, heads, entries = numpy.append(0, kept.cumsum())[starts], heads[kept], entries[kept]
    return by_rows(range(matrix.shape[0]), starts, heads, entries, reading)
