# The variants of town.yaml that docs/streets.md compares; give this file to `compare --variants`.
opaque without: {surfaces.ris.enabled: false}
opaque with: {}
umi without: {path_loss.direct: umi, surfaces.ris.enabled: false}
umi with: {path_loss.direct: umi}
