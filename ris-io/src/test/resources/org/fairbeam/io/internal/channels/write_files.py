#!/usr/bin/env python3
"""Writes the files beside this one, for StoredArraysTest. Needs numpy, scipy and h5py."""
import os

import h5py
import numpy as np
from scipy.io import savemat
from scipy.sparse import csc_matrix

G = np.array([[1 + 2j, -0.5j, 3], [4 - 1j, 2, -1 + 1j]])
TRIALS = np.stack([G, 2 * G, 3 * G, 4 * G], axis=2)
INTEGERS = {f"{sign}int{bits}": np.array([[np.iinfo(f"{sign}int{bits}").max, np.iinfo(f"{sign}int{bits}").min, 1]],
                                         f"{sign}int{bits}") for sign in ("", "u") for bits in (8, 16, 32, 64)}


def cell(*rows: list) -> np.ndarray:
    cells = np.empty((len(rows), len(rows[0])), object)
    for i, j in np.ndindex(cells.shape):
        cells[i, j] = rows[i][j]
    return cells


RUNS = np.array([[(G,), (2 * G,)]], [("H", object)])
WORKSPACE = {"channel": {"G": G, "inner": {"G": 2 * G}, "note": "text"}, "sets": cell([G, 2 * G, 3 * G]),
             "grid": cell([G, {"G": 3 * G}], [2 * G, np.zeros((0, 0))]), "runs": RUNS, "H": TRIALS,
             "single": G.astype("c8"), "sparse": csc_matrix(G * [1, 0, 1]), "mask": G.real > 1, "N": 3.0, **INTEGERS}


def stored(array: np.ndarray) -> np.ndarray:
    """As MATLAB lays an array out in HDF5."""
    if array.dtype.kind != "c":
        return array.T
    return np.rec.fromarrays([array.T.real, array.T.imag], names="real,imag")


def references(group: h5py.Group, name: str, cells: np.ndarray) -> h5py.Dataset:
    refs = group.file.require_group("#refs#")
    targets = [put(refs, f"r{len(refs)}", item).ref for item in cells.T.ravel()]
    return group.create_dataset(name, data=np.reshape(targets, cells.T.shape), dtype=h5py.ref_dtype)


def put(group: h5py.Group, name: str, value: object) -> h5py.HLObject:
    if isinstance(value, dict):
        node, kind = group.create_group(name), "struct"
        for field, item in value.items():
            put(node, field, item)
    elif isinstance(value, csc_matrix):
        node, kind = group.create_group(name), "double"
        node.attrs["MATLAB_sparse"] = np.uint64(value.shape[0])
        node["data"], node["ir"], node["jc"] = stored(value.data), value.indices.astype("u8"), value.indptr.astype("u8")
    elif isinstance(value, str):
        node, kind = group.create_dataset(name, data=[[ord(c)] for c in value], dtype="u2"), "char"
    elif (array := np.atleast_2d(value)).dtype.names:
        node, kind = group.create_group(name), "struct"
        for field in array.dtype.names:
            references(node, field, array[field])
    elif array.dtype == object:
        node, kind = references(group, name, array), "cell"
    elif array.size == 0:
        node, kind = group.create_dataset(name, data=array.shape, dtype="u8"), "double"
        node.attrs["MATLAB_empty"] = np.uint8(1)
    else:
        kinds = {"bool": "logical", "float64": "double", "float32": "single"}
        kind = kinds.get(array.real.dtype.name, array.dtype.name)
        packing = dict(chunks=(3, 2, 2), compression="gzip") if array.ndim == 3 else {}
        node = group.create_dataset(name, data=stored(array.astype("u1") if kind == "logical" else array), **packing)
    node.attrs["MATLAB_class"] = np.bytes_(kind)
    return node


os.chdir(os.path.dirname(os.path.abspath(__file__)))
savemat("v6.mat", WORKSPACE)
savemat("v7.mat", WORKSPACE, do_compression=True)
with h5py.File("v73.mat", "w", userblock_size=512) as file:
    for variable, contents in WORKSPACE.items():
        put(file, variable, contents)
with open("v73.mat", "r+b") as file:
    file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")

with h5py.File("h5py.h5", "w", libver=("v110", "v110")) as file:
    file["run/G"], file["big_endian"] = G, G.astype(">c8")
    file.create_dataset("H", data=TRIALS, chunks=(1, 2, 3), compression="lzf", shuffle=True)
    file.create_dataset("checked", data=TRIALS, compression="gzip", fletcher32=True,
                        maxshape=(2, 3, None), chunks=(2, 3, 8))
    file.create_dataset("huge", (10_000, 1_000_000), "c16")
    file.create_dataset("unwritten", (1000, 2000), "c16", chunks=(250, 250), compression="gzip")[0, 0] = 1
    file["link"] = h5py.ExternalLink("v73.mat", "/H")
np.savez_compressed("numpy.npz", H=np.asfortranarray(TRIALS), N=3, note="text", options=np.array({"a": 1}))

GROWTH = {"first": (None, 3, 4), "middle": (2, None, 4), "last": (2, 3, None), "two": (None, 3, None),
          "room": (2, 7, 9)}
for version in ("earliest", "latest"):
    with h5py.File(f"{version}.h5", "w", libver=version, userblock_size=1024) as file:
        for name, largest in GROWTH.items():
            file.create_dataset(name, data=TRIALS, chunks=(1, 2, 3), maxshape=largest)
        # LZF skips a chunk that it cannot shrink.
        file.create_dataset("skipped", data=TRIALS.astype("c8"), chunks=(1, 1, 1), compression="lzf", fletcher32=True)
        file["T"] = np.dtype("c16")
        file.create_dataset("named", data=TRIALS, dtype=file["T"])
        file.create_dataset("scaled", data=G.real, scaleoffset=3)
        file["long_double"] = G.real.astype("g")
        # A few written chunks, in every kind of block and page of an index.
        for name, largest in {"fixed": (1, 3000), "extensible": (1, None)}.items():
            gaps = file.create_dataset(name, (1, largest[1] or 140_000), "i4", chunks=(1, 1),
                                       maxshape=largest, fillvalue=-1)
            for at in (2, 30, 300, gaps.shape[1] - 1):
                gaps[0, at] = at
