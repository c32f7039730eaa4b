# The variants of town.yaml that docs/streets.md compares; give this file to `compare --variants`.
opaque, no surface: {surfaces.ris.enabled: false}
opaque, surface: {}
umi, no surface: {path_loss.direct: umi, surfaces.ris.enabled: false}
umi, surface: {path_loss.direct: umi}
