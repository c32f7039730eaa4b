# The release served this in the dialogue of serve.txt.
frequency: 3.4 GHz
duration: 1 s
sample_every: 100 ms
bandwidth: 20 MHz
access: tdma
direct_path: true
surfaces:
  - {name: ris, rows: 2, columns: 2, position: [0, 0, 5], normal: [0, 1, 0], control: {every: 200 ms, solver: fixed}}
transmitters:
  - {name: west, cell: west, power: 40 dBm, position: [-30, 60, 20]}
  - {name: east, cell: east, power: 30 dBm, position: [30, 50, 20]}
users:
  - {name: a, cell: west, position: [-8, 12, 1.5]}
  - {name: b, cell: east, share: 2, mobility: {model: constant-velocity, start: [5, 25, 1.5], velocity: [2, 0, 0]}}
