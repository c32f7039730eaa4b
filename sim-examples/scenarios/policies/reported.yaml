# Users at rest, whose reports carry a noisy velocity. Aiming at the reported position ignores it.
version: 1
frequency: 3.4 GHz
duration: 10 s
sample_every: 50 ms
reports: {velocity_error: 3 m/s}
surfaces:
  - name: ris
    rows: 32
    columns: 32
    position: [0, 0, 5]
    normal: [0, 1, 0]
    control: {every: 500 ms, aim: reported}
transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}
users:
  - {name: a, position: [-10, 20, 1.5]}
  - {name: b, position: [2, 24, 1.5]}
  - {name: c, position: [14, 18, 1.5]}
