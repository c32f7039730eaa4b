# The link of the textbooks: N elements of 0 dBi in free space give one user N^2 times the power of one,
# Pt N^2 (L / (4 pi r1))^2 (L / (4 pi r2))^2 at the wavelength L. With 256 elements that is -85.82 dBm.
version: 1
frequency: 3 GHz
duration: 1 s
surfaces:
  - name: ris
    rows: 16
    columns: 16
    element: isotropic          # no cosine of the angle
    reflection_loss: 9.943 dB   # 20 log10(pi): half a wavelength squared is 4.97 dBi, on the way in and out
transmitters:
  - {name: source, power: 30 dBm, position: {r: 200 m, theta: 20 deg, phi: 200 deg}}
users:
  - {name: ue, position: {r: 50 m, theta: 50 deg, phi: 35 deg}}
